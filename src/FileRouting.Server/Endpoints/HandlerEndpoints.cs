using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace FileRouting.Endpoints;

/// <summary>Has ASP.NET Core build the handlers of a <c>.route.cs</c> file as it builds any minimal API, and puts them behind their guards.</summary>
/// <param name="app">The app, whose services the handlers take.</param>
/// <param name="conventions">The app's conventions.</param>
/// <param name="sharedAuthorization">What the app requires of every page at the file's URLs.</param>
internal sealed class HandlerEndpoints(IEndpointRouteBuilder app, AppConventions conventions, object[] sharedAuthorization)
{
    /// <summary>For each template, an endpoint for each handler.</summary>
    /// <exception cref="InvalidOperationException">A handler cannot be mapped or protected. The message names the file.</exception>
    public List<RouteEndpointBuilder>[] Build(EndpointFile file, List<RouteTemplate> templates)
    {
        // A handler is bound once, to the template that has every value, since it would take a missing one from the query.
        var handlers = Map(file, templates[0].Pattern, []);
        var classAttributes = ClassAttributes(handlers);
        if (classAttributes.Length > 0)
        {
            // Only the handlers tell which class it is, and the app's conventions must see its attributes.
            handlers = Map(file, templates[0].Pattern, classAttributes);
        }

        var built = templates.Select(_ => new List<RouteEndpointBuilder>()).ToArray();
        foreach (var handler in handlers)
        {
            HandlerChecks.Run(file, handler, classAttributes, app.ServiceProvider);
            var required = sharedAuthorization.Union(handler.Metadata.GetRequiredMetadata<AddedByApp>().Authorization).ToList();
            foreach (var template in templates.Skip(1))
            {
                required = [.. required.Union(AuthorizationAt(template, handler))];
            }

            for (var i = 0; i < templates.Count; i++)
            {
                built[i].Add(Guard(file, handler, [.. required], i == 0 ? null : templates[i]));
            }
        }

        return built;
    }

    /// <summary>An endpoint that reports why a file's handlers could not be built.</summary>
    public static RouteEndpointBuilder Broken(RouteFile file, RouteTemplate template, Exception error)
    {
        var endpoint = new RouteEndpointBuilder(_ => throw new InvalidOperationException(error.Message, error), template.Pattern, 0);
        FileEndpointMetadata.AddTo(endpoint, file);
        return endpoint;
    }

    /// <summary>Generated code maps the methods of the file's class last, after anything that <c>Configure</c> maps.</summary>
    private static object[] ClassAttributes(List<RouteEndpoint> handlers) =>
        [
            .. handlers
                .LastOrDefault()
                ?.Metadata.GetMetadata<MethodInfo>()
                ?.DeclaringType?.GetCustomAttributes(inherit: true)
                .Where(GuardFile.IsMetadata)
                ?? [],
        ];

    private RouteEndpointBuilder Guard(RouteFile file, RouteEndpoint handler, object[] appAuthorization, RouteTemplate? shorter)
    {
        var pattern = shorter?.Pattern ?? handler.RoutePattern;
        var endpoint = new RouteEndpointBuilder(null, pattern, handler.Order) { DisplayName = handler.DisplayName };
        foreach (var item in handler.Metadata)
        {
            // Build() writes the diagnostics for the pattern anew. A name belongs to one endpoint only.
            var isName = item is IEndpointNameMetadata or IRouteNameMetadata;
            if (item is not (IRouteDiagnosticsMetadata or AddedByApp) && !(isName && shorter is not null))
            {
                endpoint.Metadata.Add(item);
            }
        }

        if (shorter is not null)
        {
            endpoint.Metadata.Add(new ExcludeFromDescriptionAttribute());
        }

        foreach (var item in HandlerQuery.DescribeGuards(file, handler.Metadata, app.ServiceProvider))
        {
            endpoint.Metadata.Add(item);
        }

        var metadata = FileEndpointMetadata.AddTo(endpoint, file);
        metadata.Complete(endpoint, appAuthorization);
        endpoint.RequestDelegate = HandlerOperation.Around(
            HandlerGuardValues.Around(handler.RequestDelegate!, handler.Metadata.GetMetadata<MethodInfo>(), file),
            metadata
        );
        return endpoint;
    }

    private List<RouteEndpoint> Map(EndpointFile file, RoutePattern pattern, object[] classAttributes)
    {
        object[] own = [.. EndpointAuthorization.AttributesOfGuards(file), .. classAttributes];
        var routes = new Detached(app);
        var group = routes.MapGroup(pattern).WithMetadata(own);
        IEndpointConventionBuilder builder = group;

        // A group joins its prefix to the handler's empty pattern with a slash, which conventions and telemetry would see.
        builder.Add(endpoint =>
        {
            var route = (RouteEndpointBuilder)endpoint;
            route.RoutePattern = route.RoutePattern.PathSegments.Count == pattern.PathSegments.Count ? pattern : route.RoutePattern;
            route.DisplayName = route.DisplayName?.Replace(pattern.RawText + "/ ", pattern.RawText + " ", StringComparison.Ordinal);
            endpoint.Metadata.Add(new AddedByApp());
        });
        foreach (var convention in conventions.First)
        {
            builder.Add(NotingAuthorization(convention));
        }

        foreach (var convention in conventions.Final)
        {
            builder.Finally(NotingAuthorization(convention));
        }

        builder.Add(endpoint => FileEndpointMetadata.MoveToEnd(endpoint, own));
        List<RouteEndpoint> handlers;
        try
        {
            ((Action<RouteGroupBuilder>)file.Map)(group);
            handlers = [.. routes.DataSources.SelectMany(source => source.Endpoints).Cast<RouteEndpoint>()];
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidOperationException(
                $"{file.Path} cannot be mapped. If a parameter is a service, register it in Program.cs. {error.Message}",
                error
            );
        }

        if (
            handlers.Find(handler =>
                handler.RoutePattern.RawText != pattern.RawText || handler.Metadata.GetMetadata<IHttpMethodMetadata>() is null
            ) is
            { } stray
        )
        {
            throw new InvalidOperationException(
                $"{file.Path}: Configure or a convention maps {stray.RoutePattern.RawText}, which the tree cannot route or guard. Give it a file of its own."
            );
        }

        return handlers;
    }

    private static Action<EndpointBuilder> NotingAuthorization(Action<EndpointBuilder> convention) =>
        endpoint =>
        {
            var before = AuthorizationMetadata.Requirements(endpoint.Metadata);
            convention(endpoint);
            var added = AuthorizationMetadata.Requirements(endpoint.Metadata).Except(before, ReferenceEqualityComparer.Instance);
            endpoint.Metadata.OfType<AddedByApp>().FirstOrDefault()?.Authorization.AddRange(added!);
        };

    /// <summary>What the app's conventions require of a handler at another of its templates.</summary>
    private object[] AuthorizationAt(RouteTemplate template, RouteEndpoint handler)
    {
        var endpoint = new RouteEndpointBuilder(handler.RequestDelegate, template.Pattern, 0) { ApplicationServices = app.ServiceProvider };
        foreach (var item in handler.Metadata.Where(item => item is MethodInfo or IHttpMethodMetadata))
        {
            endpoint.Metadata.Add(item);
        }

        conventions.Apply(endpoint);
        return AuthorizationMetadata.Requirements(endpoint.Metadata);
    }

    private sealed class AddedByApp
    {
        public List<object> Authorization { get; } = [];
    }

    /// <summary>Collects endpoints without adding them to the app.</summary>
    private sealed class Detached(IEndpointRouteBuilder app) : IEndpointRouteBuilder
    {
        public IServiceProvider ServiceProvider => app.ServiceProvider;

        public ICollection<EndpointDataSource> DataSources { get; } = [];

        public IApplicationBuilder CreateApplicationBuilder() => app.CreateApplicationBuilder();
    }
}
