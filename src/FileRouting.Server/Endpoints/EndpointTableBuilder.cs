using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>Gives each URL of each file an endpoint, which the app's conventions see as they see a stock one.</summary>
/// <param name="plan">The files and their templates.</param>
/// <param name="app">The app.</param>
/// <param name="pages">Null in an app without pages.</param>
/// <param name="conventions">Those of the builder that <c>MapFileRoutes</c> returned.</param>
internal sealed class EndpointTableBuilder(EndpointPlan plan, IEndpointRouteBuilder app, PageEndpoints? pages, AppConventions conventions)
{
    private readonly EndpointTable table = new();
    private readonly MatcherBudget budget = new(plan.Files, app.ServiceProvider.GetRequiredService<MatcherPolicies>());
    private readonly AppConventions forOtherFiles = pages is null ? conventions : conventions.WithoutOptOuts();

    public EndpointTable Build()
    {
        foreach (var (file, templates) in plan.Files)
        {
            if (file is EndpointFile handlers)
            {
                AddHandlers(handlers, templates);
            }
            else if (file is AssetFile || pages is not null)
            {
                AddPageOrAsset(file, templates);
            }
        }

        return table;
    }

    private void AddHandlers(EndpointFile file, List<RouteTemplate> templates)
    {
        List<RouteEndpointBuilder>[] byTemplate;
        try
        {
            byTemplate = new HandlerEndpoints(app, forOtherFiles, SharedAuthorization(templates)).Build(file, templates);
        }
        catch (InvalidOperationException error)
        {
            table.FirstError ??= error;
            byTemplate =
            [
                .. templates.Select(template => new List<RouteEndpointBuilder> { HandlerEndpoints.Broken(file, template, error) }),
            ];
        }

        var built = byTemplate.Select((handlers, i) => List(file, templates[i], handlers)).ToArray();
        for (var handler = 0; built.Length > 1 && handler < built[0].Length; handler++)
        {
            table.AddShorterForms(built[0][handler], [.. built.Skip(1).Select(endpoints => endpoints[handler])]);
        }
    }

    /// <summary>
    /// Each <c>@page</c> template has the authorization that conventions give it, as in stock. An alias or another shape of a
    /// file name has that of all the file's URLs, so that it is no way round a convention that protects one of them.
    /// </summary>
    private void AddPageOrAsset(RouteFile file, List<RouteTemplate> templates)
    {
        var isPage = file is PageFile;
        var ofAllUrls = isPage ? [] : SharedAuthorization(templates);
        var begun = new RouteEndpointBuilder?[templates.Count];
        for (var i = 0; i < templates.Count; i++)
        {
            if (templates[i].IsDeclared && pages!.BuiltByBlazor((PageFile)file, templates[i].Text) is { } declared)
            {
                table.Add(file, templates[i], [declared]);
                ofAllUrls = Union(ofAllUrls, FileEndpointMetadata.Of(declared)!.AppAuthorization);
            }
            else if (file.Source is not null)
            {
                var endpoint = begun[i] = isPage
                    ? pages!.Begin((PageFile)file, templates[i].Pattern)
                    : AssetEndpoint.Begin(file, templates[i]);
                (isPage ? conventions : forOtherFiles).Apply(endpoint);
                ofAllUrls = Union(ofAllUrls, FileEndpointMetadata.Of(endpoint)!.AddedTo(endpoint));
            }
        }

        for (var i = 0; i < templates.Count; i++)
        {
            if (begun[i] is { } endpoint)
            {
                var metadata = FileEndpointMetadata.Of(endpoint)!;
                PageEndpoints.RequirePattern(endpoint, file, templates[i].Text);
                PageEndpoints.PutOwnAttributesLast(endpoint, file);
                metadata.Complete(endpoint, templates[i].IsDeclared ? metadata.AddedTo(endpoint) : ofAllUrls);
                List(file, templates[i], [endpoint]);
            }
        }
    }

    private RouteEndpoint[] List(RouteFile file, RouteTemplate template, List<RouteEndpointBuilder> builders)
    {
        var endpoints = new RouteEndpoint[builders.Count];
        for (var i = 0; i < endpoints.Length; i++)
        {
            if (!template.IsExact || !budget.Allows(file, template))
            {
                // It is still listed, and is reached through the dynamic endpoint.
                builders[i].Metadata.Add(new SuppressMatchingMetadata());
            }

            table.Listed.Add(endpoints[i] = (RouteEndpoint)builders[i].Build());
        }

        table.Add(file, template, endpoints);
        return endpoints;
    }

    private object[] SharedAuthorization(List<RouteTemplate> templates) =>
        pages is null ? [] : [.. templates.SelectMany(template => pages.SharedAuthorizationAt(template.Pattern)).Distinct()];

    private static object[] Union(object[] left, object[] right) => right.Length == 0 ? left : [.. left.Union(right)];
}
