using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Matching;

/// <summary>
/// Gives a URL that no route matches its not-found page, in two steps. Routing shows middleware the page's metadata and route
/// values, as it would any page's. The page itself renders only at the end of the pipeline, when nothing else has answered.
/// </summary>
internal sealed class UnmatchedUrls(
    RouteCatalog catalog,
    FileEndpointSource source,
    UnlistedEndpoints unlisted,
    OtherEndpoints others,
    IServiceProvider services
)
{
    private bool? usesStatusCodePages;
    private bool? usesSpa;
    private bool? hasOneRouter;

    /// <summary>Such an app re-executes a page of its own, and its middleware sees that.</summary>
    private bool UsesStatusCodePages =>
        usesStatusCodePages ??= AssemblyUses.Names(source.Pages!.Root.Assembly, "StatusCodePagesExtensions");

    /// <summary><c>UseSpa</c> serves its default page only to a request that has no endpoint.</summary>
    private bool UsesSpa => usesSpa ??= AssemblyUses.Names(source.Pages!.Root.Assembly, "SpaApplicationBuilderExtensions");

    /// <summary>A branch of the pipeline with its own <c>UseRouting</c> matches nothing once a request has an endpoint.</summary>
    private bool HasOneRouter =>
        hasOneRouter ??= (services.GetRequiredService<EndpointDataSource>() as CompositeEndpointDataSource)?.DataSources.All(
            source.App!.DataSources.Contains
        ) ?? false;

    /// <summary>Whether the request is one that a not-found page would answer.</summary>
    public bool WantsPage(HttpRequest request) => source.Pages is not null && IsForDocument(request);

    /// <summary>Null when middleware should see no endpoint.</summary>
    public ResolvedRoute? MatchForMiddleware(HttpRequest request)
    {
        var route = Match(request);
        var isAnsweredElsewhere = others.IsReserved(route.Path) || (UsesStatusCodePages && IsForStatusCodePages(request, route));
        return HasOneRouter && !UsesSpa && !isAnsweredElsewhere ? route : null;
    }

    public void ShowToMiddleware(HttpContext context, ResolvedRoute route, RouteValueDictionary values)
    {
        var endpoints = unlisted.OfNotFound(route.File as NotFoundFile);
        var placeholder = HttpMethods.IsPost(context.Request.Method) ? endpoints.PlaceholderForPost : endpoints.Placeholder;
        context.Features.Set<IEndpointFeature>(new PlaceholderFeature(context, placeholder));
        context.Request.RouteValues = values;
    }

    /// <summary>Renders the nearest not-found page, behind the guards of its folder, if the request has come through the pipeline unanswered.</summary>
    public Task ServeAsync(HttpContext context)
    {
        var isUnanswered =
            context.GetEndpoint()?.RequestDelegate is null
            && context.Response is { StatusCode: StatusCodes.Status404NotFound, HasStarted: false };
        if (!isUnanswered || !WantsPage(context.Request))
        {
            return Task.CompletedTask;
        }

        var route = Match(context.Request);
        if (context.Features.Get<IStatusCodePagesFeature>() is not null && IsForStatusCodePages(context.Request, route))
        {
            return Task.CompletedTask;
        }

        var endpoint = unlisted.OfNotFound(route.File as NotFoundFile).Serving;
        context.Response.StatusCode = StatusCodes.Status200OK;
        context.Features.Set(route.Match);
        (context.Features.Get<IEndpointFeature>() as PlaceholderFeature)?.Complete(endpoint);
        context.SetEndpoint(endpoint);
        return HttpMethods.IsPost(context.Request.Method) ? ServeFormAsync(context, endpoint) : endpoint.RequestDelegate!(context);
    }

    /// <summary>Does what the antiforgery middleware would have done, now that the form is known to be the page's.</summary>
    private static async Task ServeFormAsync(HttpContext context, Endpoint page)
    {
        if (
            page.Metadata.GetMetadata<IAntiforgeryMetadata>() is { RequiresValidation: true }
            && context.Features.Get<IAntiforgeryValidationFeature>() is null
        )
        {
            Exception? failure = null;
            try
            {
                await (
                    PostedForm.NeedsNoToken(context)
                        ? Task.CompletedTask
                        : context.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(context)
                );
            }
            catch (AntiforgeryValidationException error)
            {
                failure = error;
            }

            context.Features.Set<IAntiforgeryValidationFeature>(new Validation(failure is null, failure));
        }

        await page.RequestDelegate!(context);
    }

    /// <summary>An app with status code pages keeps them, as in stock, for each form and for each URL that no <c>_NotFound</c> covers.</summary>
    private static bool IsForStatusCodePages(HttpRequest request, ResolvedRoute route) =>
        route.File is null || HttpMethods.IsPost(request.Method);

    private static bool IsForDocument(HttpRequest request)
    {
        var isPageMethod = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || FormPosts.IsFormPost(request);
        var isForAsset = request.Headers["Sec-Fetch-Dest"].ToString() is "image" or "script" or "style" or "font";
        var accept = request.Headers.Accept.ToString();
        var acceptsHtml =
            accept.Length == 0
            || accept.Contains("html", StringComparison.OrdinalIgnoreCase)
            || accept.Contains("*/*", StringComparison.Ordinal);
        return isPageMethod && !isForAsset && acceptsHtml;
    }

    private ResolvedRoute Match(HttpRequest request) =>
        catalog.Table.ResolveUnmatched(RequestPath.Of(request), request.QueryString.Value ?? "");

    private sealed record Validation(bool IsValid, Exception? Error) : IAntiforgeryValidationFeature;
}
