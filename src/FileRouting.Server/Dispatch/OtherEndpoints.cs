using FileRouting.Patterns;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Dispatch;

/// <summary>Decides between a file route and what else the app serves: static files, the framework and hand-written endpoints.</summary>
internal sealed class OtherEndpoints(IServiceProvider services, IWebHostEnvironment environment)
{
    private UrlTrie<RouteEndpoint> Gets => field ??= ReadEndpoints();

    public static bool Accepts(Endpoint endpoint, string method)
    {
        var methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods;
        return methods is null || methods.Count == 0 || methods.Contains(method, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The more specific route wins, and a hand-written one wins a tie. A fallback never does.</summary>
    public static bool Beats(RouteEndpoint other, UrlPattern shape) =>
        other.Order != int.MaxValue && (other.Order < 0 || other.RoutePattern.InboundPrecedence <= RouteTemplates.Precedence(shape));

    /// <summary>Whether a dynamic route must leave a path to the framework, or to the static file middleware, which has no endpoint.</summary>
    public bool IsReserved(string path, UrlPattern shape) =>
        shape.Values.Length > 0
        && ((path is ['/', '_', ..] && path.Split('/')[1].ToLowerInvariant() is "_framework" or "_blazor" or "_content" or "_vs")
            || (TemplateConstraints.IsFileName(path) && IsStaticFile(Uri.UnescapeDataString(path))));

    /// <summary>Whether a GET would go elsewhere, for those who must know without sending one.</summary>
    public bool Takes(string path, UrlPattern shape) => IsReserved(path, shape) || Gets.Match(path, out _)?.Exists(entry => Beats(entry.Target, shape)) == true;

    private bool IsStaticFile(string path) => !path.Any(char.IsControl) && environment.WebRootFileProvider.GetFileInfo(path) is { Exists: true, IsDirectory: false };

    private UrlTrie<RouteEndpoint> ReadEndpoints()
    {
        var trie = new UrlTrie<RouteEndpoint>();
        foreach (var endpoint in services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>())
        {
            if (endpoint.Order < Dispatcher.EntranceOrder && Accepts(endpoint, HttpMethods.Get)
                && endpoint.Metadata.GetMetadata<ComponentTypeMetadata>() is null && endpoint.Metadata.GetMetadata<ISuppressMatchingMetadata>()?.SuppressMatching != true)
            {
                trie.Add(RouteTemplates.Read(endpoint.RoutePattern), endpoint);
            }
        }

        return trie;
    }
}
