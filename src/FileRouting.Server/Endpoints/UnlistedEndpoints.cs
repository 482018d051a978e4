using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing.Patterns;

namespace FileRouting.Endpoints;

/// <summary>The endpoints of a not-found page. None has a route, so telemetry reports none.</summary>
/// <param name="Serving">Renders the page.</param>
/// <param name="Placeholder">
/// What middleware sees of a URL that no route matches. It has no delegate, so static files and other middleware can still
/// answer. It has no authorization, which would cover those too: the page checks that itself.
/// </param>
/// <param name="PlaceholderForPost">The same without antiforgery, since the form may be meant for middleware that takes no token.</param>
internal sealed record NotFoundEndpoints(Endpoint Serving, Endpoint Placeholder, Endpoint PlaceholderForPost);

/// <summary>Modals and not-found pages have no route of their own. The app's conventions still see each, at the URLs that it stands for.</summary>
internal sealed class UnlistedEndpoints(FileEndpointSource source)
{
    private readonly ConditionalWeakTable<ComponentFile, NotFoundEndpoints> notFound = [];
    private readonly ConditionalWeakTable<ComponentFile, FileEndpointMetadata> modals = [];

    /// <param name="page">Null for the built-in page.</param>
    public NotFoundEndpoints OfNotFound(ComponentFile? page) => notFound.GetValue(page ?? source.Pages!.BuiltInNotFound, file =>
        {
            var anything = new Segment([new SegmentPart("notFound", isParameter: true)], catchAll: true);
            var endpoint = Build(file, (file.Folder?.Url ?? UrlPattern.Root).Append(anything));
            var metadata = endpoint.Metadata.Where(item => item is not IRouteDiagnosticsMetadata).ToList();
            var shown = metadata.FindAll(item => item is not IAllowAnonymous && !AuthorizationMetadata.IsRequirement(item));
            return new NotFoundEndpoints(
                new Endpoint(endpoint.RequestDelegate, new EndpointMetadataCollection(metadata), file.Path),
                new Endpoint(null, new EndpointMetadataCollection(shown), file.Path),
                new Endpoint(null, new EndpointMetadataCollection(shown.Where(item => item is not IAntiforgeryMetadata)), file.Path)
            );
        });

    public FileEndpointMetadata OfModal(ComponentFile modal) =>
        modals.GetValue(modal, file => FileEndpointMetadata.Of(Build(file, file.Patterns[0]))!);

    private Endpoint Build(ComponentFile file, UrlPattern url)
    {
        var pages = source.Pages!;
        var conventions = pages.Conventions;
        object[] required = [];
        var endpoints = Array.ConvertAll(url.Shapes(), shape => pages.Begin(file, RoutePatternFactory.Parse(RouteTemplates.Write(shape))));
        foreach (var endpoint in endpoints)
        {
            conventions.Apply(endpoint);
            required = [.. required.Union(FileEndpointMetadata.Of(endpoint)!.AddedTo(endpoint))];
        }

        PageEndpoints.PutOwnAttributesLast(endpoints[0], file);
        FileEndpointMetadata.Of(endpoints[0])!.Complete(endpoints[0], required);
        return endpoints[0].Build();
    }
}
