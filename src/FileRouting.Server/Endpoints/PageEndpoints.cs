using System.Diagnostics.CodeAnalysis;
using FileRouting.Generated;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>
/// Makes the Razor component endpoints of pages. Blazor builds one for each <c>@page</c> template, which is put behind its
/// guards here. The others are modelled on the one that Blazor builds for <see cref="PagePrototype"/>.
/// </summary>
internal sealed class PageEndpoints
{
    private static readonly string[] Methods = [HttpMethods.Get, HttpMethods.Head, HttpMethods.Post];

    private readonly IServiceProvider services;
    private readonly RouteCatalog catalog;
    private readonly RazorComponentsEndpointConventionBuilder builder;
    private readonly EndpointDataSource blazor;
    private (IReadOnlyList<Endpoint>? Of, Dictionary<(Type, string?), RouteEndpoint> ByTemplate) declared;
    private bool hasFinalConvention;
    private object[] prototypeMetadata = [];
    private RequestDelegate render = null!;
    private object[] sharedAuthorization = [];

    private PageEndpoints(
        IEndpointRouteBuilder routes,
        Type root,
        RazorComponentsEndpointConventionBuilder builder,
        EndpointDataSource blazor
    )
    {
        (services, Root, this.builder, this.blazor) = (routes.ServiceProvider, root, builder, blazor);
        catalog = services.GetRequiredService<RouteCatalog>();
        catalog.Include(root.Assembly);
        builder.Add(BeforeConventions);
    }

    public Type Root { get; }

    /// <summary>It is made here, so that Native AOT leaves every component out of an app without pages.</summary>
    public NotFoundFile BuiltInNotFound { get; } = new("Not found", typeof(FallbackPage));

    /// <summary>What Blazor has built. It is a new list after each hot reload.</summary>
    public IReadOnlyList<Endpoint> BlazorEndpoints => blazor.Endpoints;

    public AppConventions Conventions => AppConventions.Of(builder, after: BeforeConventions, except: AfterConventions);

    /// <summary>What the app's conventions require of a page whatever its URL, as <c>RequireAuthorization()</c> does.</summary>
    public object[] SharedAuthorization => BlazorEndpoints is not null ? sharedAuthorization : [];

    /// <summary>What they require of a circuit when it connects.</summary>
    public object[] CircuitAuthorization { get; private set; } = [];

    public static PageEndpoints Map<[DynamicallyAccessedMembers(Reflected.Component)] TRoot>(
        IEndpointRouteBuilder routes,
        out RazorComponentsEndpointConventionBuilder builder
    )
    {
        builder = routes.MapRazorComponents<TRoot>().AddAdditionalAssemblies(typeof(PagePrototype).Assembly);
        return new PageEndpoints(
            routes,
            typeof(TRoot),
            builder,
            routes.DataSources.Single(source =>
                BlazorEndpoint.IsItsDataSource(source) && source.GetType().GenericTypeArguments[0] == typeof(TRoot)
            )
        );
    }

    /// <summary>The tree finds a file by its own URLs, so an endpoint that a convention has moved could never be reached.</summary>
    public static void RequirePattern(RouteEndpointBuilder endpoint, RouteFile file, string template)
    {
        if (endpoint.RoutePattern.RawText != template)
        {
            throw new InvalidOperationException(
                $"A convention moves {file.Path} from {template} to {endpoint.RoutePattern.RawText}, which the tree cannot route or guard. "
                    + "Move the file, or set FileRouting:BasePath to move them all."
            );
        }
    }

    /// <summary>
    /// Called after the conventions, so that one for the whole app does not replace the stricter rate limit of a folder or a page.
    /// A <c>@page</c> file whose guards have no attributes keeps Blazor's order, in which the convention wins.
    /// </summary>
    public static void PutOwnAttributesLast(EndpointBuilder endpoint, RouteFile file)
    {
        var ofGuards = EndpointAuthorization.AttributesOfGuards(file);
        var hasTemplate = file is ComponentFile { HasRouteTemplate: true };
        if (hasTemplate && ofGuards.Length == 0)
        {
            return;
        }

        // Blazor has made instances of its own for a @page template.
        var own = (file as ComponentFile)?.Facts.Attributes ?? [];
        FileEndpointMetadata.MoveToEnd(endpoint, [.. ofGuards, .. hasTemplate ? endpoint.Metadata.Intersect(own) : own]);
    }

    /// <summary>
    /// What a handler or a linked file must have of <see cref="SharedAuthorization"/>. A convention that closes every component
    /// closes those too, but not one that leaves their URL open.
    /// </summary>
    public object[] SharedAuthorizationAt(RoutePattern pattern)
    {
        if (SharedAuthorization.Length == 0)
        {
            return [];
        }

        var page = new RouteEndpointBuilder(render, pattern, 0);
        Array.ForEach(prototypeMetadata, page.Metadata.Add);
        Conventions.Apply(page);
        return AuthorizationMetadata.Requirements(page.Metadata);
    }

    /// <inheritdoc cref="InteractiveParts.Check"/>
    public void CheckRenderModes() => InteractiveParts.Check(catalog.Table);

    /// <summary>Null when Blazor was not told of the page's assembly.</summary>
    public RouteEndpoint? BuiltByBlazor(ComponentFile page, string template)
    {
        if (BlazorEndpoints is var endpoints && declared.Of != endpoints)
        {
            var byTemplate = new Dictionary<(Type, string?), RouteEndpoint>();
            foreach (var endpoint in endpoints)
            {
                if (FileEndpointMetadata.Of(endpoint) is { File: ComponentFile file } && endpoint is RouteEndpoint route)
                {
                    byTemplate.TryAdd((file.Component, route.RoutePattern.RawText), route);
                }
            }

            declared = (endpoints, byTemplate);
        }

        return declared.ByTemplate.GetValueOrDefault((page.Component, template));
    }

    /// <summary>The endpoint of a page, a modal or a not-found page at one template, before the app's conventions.</summary>
    public RouteEndpointBuilder Begin(ComponentFile page, RoutePattern pattern)
    {
        var endpoint = new RouteEndpointBuilder(render, pattern, 0) { DisplayName = $"{pattern.RawText} ({page.Path})" };
        foreach (var item in prototypeMetadata)
        {
            endpoint.Metadata.Add(item is ComponentTypeMetadata ? new ComponentTypeMetadata(page.Component) : item);
            if (item is IAntiforgeryMetadata)
            {
                AddAttributes(endpoint, page);
            }
        }

        Guard(endpoint, page);
        return endpoint;
    }

    /// <summary>As in Blazor, they come after the default of antiforgery, which one of them may turn off.</summary>
    private static void AddAttributes(RouteEndpointBuilder endpoint, ComponentFile page)
    {
        foreach (var attribute in page.Facts.Attributes)
        {
            if (attribute is not RouteAttribute)
            {
                endpoint.Metadata.Add(attribute);
            }
        }
    }

    /// <summary>Adds the attributes of the page's guards, which its own override, and has the page served through its guards.</summary>
    private void Guard(RouteEndpointBuilder endpoint, ComponentFile page)
    {
        var afterAntiforgery = 1;
        foreach (var attribute in EndpointAuthorization.AttributesOfGuards(page))
        {
            endpoint.Metadata.Insert(afterAntiforgery++, attribute);
        }

        // Each endpoint has its own, since ASP.NET Core marks it when the endpoint has a CORS policy.
        for (var i = 0; i < endpoint.Metadata.Count; i++)
        {
            endpoint.Metadata[i] = endpoint.Metadata[i] is HttpMethodMetadata ? new HttpMethodMetadata(Methods) : endpoint.Metadata[i];
        }

        endpoint.RequestDelegate = new PageRequestHandler(
            FileEndpointMetadata.AddTo(endpoint, page),
            endpoint.RequestDelegate!,
            services
        ).ServeAsync;
    }

    private void BeforeConventions(EndpointBuilder endpoint)
    {
        if (!hasFinalConvention)
        {
            // By now the app has added all of its own, so this one runs last.
            hasFinalConvention = true;
            builder.Finally(AfterConventions);
        }

        if (ComponentOf(endpoint) is not { } component || endpoint is not RouteEndpointBuilder route)
        {
            return;
        }

        if (component == typeof(PagePrototype))
        {
            (prototypeMetadata, render) = ([.. endpoint.Metadata], endpoint.RequestDelegate!);
            endpoint.Metadata.Add(new SuppressMatchingMetadata());
            return;
        }

        catalog.Include(component.Assembly);
        var page = catalog.Table.Adopt(FileKind.Page, component);
        if (page.IsDraft && !catalog.Host.IsDevelopment)
        {
            endpoint.Metadata.Add(new SuppressMatchingMetadata());
        }

        if (RouteTemplates.UnderMount(page, route.RoutePattern.RawText!) is var template && template != route.RoutePattern.RawText)
        {
            route.RoutePattern = RoutePatternFactory.Parse(template);
        }

        endpoint.Metadata.Add(new DeclaredTemplate(template));
        Guard(route, page);
    }

    private void AfterConventions(EndpointBuilder endpoint)
    {
        if (FileEndpointMetadata.Of(endpoint) is { } metadata)
        {
            if (metadata.IsInTree)
            {
                RequirePattern((RouteEndpointBuilder)endpoint, metadata.File, endpoint.Metadata.OfType<DeclaredTemplate>().First().Text);
            }

            PutOwnAttributesLast(endpoint, metadata.File);
            metadata.Complete(endpoint, metadata.AddedTo(endpoint));
        }
        else if (ComponentOf(endpoint) == typeof(PagePrototype))
        {
            sharedAuthorization = AuthorizationMetadata.Requirements(endpoint.Metadata);
        }
        else if (BlazorEndpoint.IsHub(endpoint))
        {
            CircuitAuthorization = endpoint.Metadata.Any(item => item is IAllowAnonymous)
                ? []
                : AuthorizationMetadata.Requirements(endpoint.Metadata);
        }
    }

    [return: DynamicallyAccessedMembers(Reflected.Component)]
    private static Type? ComponentOf(EndpointBuilder endpoint) => endpoint.Metadata.OfType<ComponentTypeMetadata>().FirstOrDefault()?.Type;

    private sealed record DeclaredTemplate(string Text);
}
