using System.Collections;
using System.Reflection;
using FileRouting.Dispatch;
using FileRouting.Guards;
using FileRouting.Table;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>The handlers of one <c>.route.cs</c> file, built by ASP.NET Core as any minimal API is, then put behind their guards.</summary>
internal sealed class EndpointFile
{
    /// <summary>In the metadata, it comes after what the app has asked of every route.</summary>
    private static readonly object EndOfApp = new();

    public EndpointFile(RouteFile file, IEndpointRouteBuilder app, Action<IEndpointConventionBuilder> conventions)
    {
        var routes = new Detached(app);
        var template = RouteTemplates.Describe(file.Patterns[0]);
        var group = routes.MapGroup(template).WithMetadata([new SuppressMatchingMetadata(), .. HttpGuards.Attributes(file)]);
        conventions(group);
        group.WithMetadata(EndOfApp);
        try
        {
            ((Action<RouteGroupBuilder>)file.Map!)(group);
            Listed = [.. routes.DataSources.SelectMany(source => source.Endpoints).Cast<RouteEndpoint>()];
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidOperationException($"{file.Path} cannot be mapped. If a parameter is a service, register it in Program.cs. {error.Message}", error);
        }

        foreach (var endpoint in Listed)
        {
            if (endpoint.RoutePattern.PathSegments.Count != template.PathSegments.Count || endpoint.Metadata.GetMetadata<IHttpMethodMetadata>() is not { } methods)
            {
                throw new InvalidOperationException($"{file.Path}: Configure maps {endpoint.RoutePattern.RawText}, which the tree cannot route or guard. Give it a file of its own.");
            }

            RequireServices(file, endpoint, methods.HttpMethods, app.ServiceProvider);
            foreach (var method in methods.HttpMethods)
            {
                ByMethod[method] = Guarded(file, endpoint, method);
            }
        }

        if (Array.Find(Listed, endpoint => OtherEndpoints.Accepts(endpoint, HttpMethods.Get)) is { } get)
        {
            ByMethod.TryAdd(HttpMethods.Head, Guarded(file, get, HttpMethods.Head));

            // Over HTTP/2 a browser opens a WebSocket with CONNECT.
            ByMethod.TryAdd(HttpMethods.Connect, Guarded(file, get, HttpMethods.Connect));
        }
    }

    /// <summary>Never matched, and so never run.</summary>
    public RouteEndpoint[] Listed { get; }

    public Dictionary<string, Endpoint> ByMethod { get; } = new(StringComparer.OrdinalIgnoreCase);

    private static RouteEndpoint Guarded(RouteFile file, RouteEndpoint endpoint, string method)
    {
        var metadata = endpoint.Metadata.Where(item => item is not ISuppressMatchingMetadata).ToList();
        metadata.Add(new HttpMethodMetadata([method], endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()!.AcceptCorsPreflight));
        var shared = Authorizer.Requirements(metadata.TakeWhile(item => item != EndOfApp).Except(HttpGuards.Attributes(file), ReferenceEqualityComparer.Instance)!);
        var guards = new HttpGuards(file, metadata, shared);
        return new RouteEndpoint(guards.Wrap(endpoint.RequestDelegate!), RouteTemplates.Describe(file.Patterns[0]), 0, new EndpointMetadataCollection(metadata), $"{method} {file.Path}");
    }

    /// <summary>Minimal APIs take a type that is not registered to be the body, and find out on the first request.</summary>
    private static void RequireServices(RouteFile file, RouteEndpoint endpoint, IReadOnlyList<string> methods, IServiceProvider services)
    {
        if (services.GetService<IServiceProviderIsService>() is not { } registered)
        {
            return;
        }

        var bodies = endpoint.Metadata.GetOrderedMetadata<IAcceptsMetadata>().Select(accepts => accepts.RequestType).ToList();
        var takesNoBody = methods.Any(method => method is "GET" or "HEAD" or "DELETE" or "OPTIONS");
        foreach (var parameter in endpoint.Metadata.GetMetadata<MethodInfo>()?.GetParameters() ?? [])
        {
            var type = parameter.ParameterType;
            var attributes = parameter.GetCustomAttributes(inherit: false);
            var isMarked = attributes.Any(attribute => attribute is IFromServiceMetadata);
            var mustBeService = isMarked
                || (bodies.Contains(type) && !attributes.Any(attribute => attribute is IFromBodyMetadata or IFromFormMetadata)
                    && (takesNoBody || (type.IsInterface && !CanBeBody(type))));
            if (mustBeService && !parameter.HasDefaultValue && !(isMarked && new NullabilityInfoContext().Create(parameter).ReadState == NullabilityState.Nullable) && !registered.IsService(type))
            {
                throw new InvalidOperationException(
                    $"{file.Path}: {parameter.Member.Name} takes '{type.Name} {parameter.Name}', which is not a registered service. Register it in Program.cs, or mark it [FromBody].");
            }
        }
    }

    private static bool CanBeBody(Type contract) =>
        contract == typeof(IFormFile) || typeof(IEnumerable).IsAssignableFrom(contract) || (contract.IsGenericType && contract.GetGenericTypeDefinition() == typeof(IAsyncEnumerable<>));

    /// <summary>Collects endpoints without adding them to the app.</summary>
    private sealed class Detached(IEndpointRouteBuilder app) : IEndpointRouteBuilder
    {
        public IServiceProvider ServiceProvider => app.ServiceProvider;

        public ICollection<EndpointDataSource> DataSources { get; } = [];

        public IApplicationBuilder CreateApplicationBuilder() => app.CreateApplicationBuilder();
    }
}
