using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FileRouting.Endpoints;

/// <summary>The authorization that the app asks for outside its files, by conventions or its fallback policy, for where no middleware applies it.</summary>
internal sealed class AppPolicy(FileEndpointSource source, UnlistedEndpoints unlisted, RouteCatalog catalog, IServiceProvider services)
{
    private object[] Fallback => services.GetService<IOptions<AuthorizationOptions>>()?.Value.FallbackPolicy is { } policy ? [policy] : [];

    /// <summary>What a user needs to see the app's layouts at all.</summary>
    public object[] ForAnyPage => source.Pages?.SharedAuthorization is { Length: > 0 } shared ? shared : Fallback;

    /// <summary>What the authorization middleware asks for an endpoint.</summary>
    public object[] OfMiddleware(Endpoint endpoint) =>
        endpoint.Metadata.GetMetadata<IAllowAnonymous>() is not null ? []
        : AuthorizationMetadata.Requirements(endpoint.Metadata) is { Length: > 0 } own ? own
        : Fallback;

    /// <summary>For a modal or a panel, which can be inside a page that is open to anyone.</summary>
    public object[] InsideAnotherPage(ResolvedRoute route)
    {
        var endpoints = EndpointsOf(route).FindAll(endpoint => !endpoint.AllowsAnonymous);
        return [.. endpoints.SelectMany(endpoint => endpoint.RequiresAuthorization ? endpoint.AppAuthorization : Fallback).Distinct()];
    }

    /// <summary>For a navigation in a circuit, which has met the fallback policy and the requirements of its own endpoint in connecting.</summary>
    public object[] InCircuit(ResolvedRoute route)
    {
        var endpoints = EndpointsOf(route).FindAll(endpoint => !endpoint.AllowsAnonymous);
        return [.. endpoints.SelectMany(endpoint => endpoint.AppAuthorization).Except(source.Pages?.CircuitAuthorization ?? [])];
    }

    /// <summary>Whether a convention asks more of a file than the app asks of every page.</summary>
    public bool SinglesOut(RouteFile file) =>
        source
            .Table.Of(file)
            .Select(endpoint => FileEndpointMetadata.Of(endpoint)!)
            .Any(endpoint => !endpoint.AllowsAnonymous && endpoint.AppAuthorization.Except(source.Pages?.SharedAuthorization ?? []).Any());

    /// <summary>Whether a stranger's GET of each URL of a file gets past authorization.</summary>
    public bool AllowsAnyone(RouteFile file)
    {
        var endpoints = source
            .Table.Of(file)
            .Where(endpoint => EndpointTable.Accepts(endpoint, "GET"))
            .Select(endpoint => FileEndpointMetadata.Of(endpoint)!)
            .ToList();
        return endpoints.Count > 0 && endpoints.TrueForAll(AllowsAnyone);
    }

    private bool AllowsAnyone(FileEndpointMetadata endpoint)
    {
        if (endpoint.AllowsAnonymous)
        {
            return true;
        }

        return !endpoint.RequiresAuthorization && Fallback.Length == 0;
    }

    /// <summary>The endpoint of the URL that matched, or else all of the file's.</summary>
    private List<FileEndpointMetadata> EndpointsOf(ResolvedRoute route)
    {
        if (route.File is not { } file || source.Pages is null)
        {
            return [];
        }

        if (file is ModalFile modal)
        {
            return [unlisted.OfModal(modal)];
        }

        if (file is NotFoundFile notFound)
        {
            return [FileEndpointMetadata.Of(unlisted.OfNotFound(notFound).Serving)!];
        }

        var entry = route.Entry ?? catalog.Table.Resolve(route.Path, "")?.Entry;
        var atUrl = entry?.Target.Id == file.Id ? source.Table.At(file, entry.Shape) : [];
        var endpoints = (atUrl.Length > 0 ? atUrl : source.Table.Of(file)).Select(endpoint => FileEndpointMetadata.Of(endpoint)!).ToList();

        // A page that only an interactive router was told of has no endpoint. The conventions see it as they see a modal.
        return endpoints.Count > 0 || file.Patterns.Count == 0 ? endpoints : [unlisted.OfModal((ComponentFile)file)];
    }
}
