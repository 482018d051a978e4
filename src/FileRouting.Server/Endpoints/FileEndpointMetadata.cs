using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FileRouting.Endpoints;

/// <summary>Ties an endpoint to its file, and keeps what the app's conventions have asked of it.</summary>
internal sealed class FileEndpointMetadata(RouteFile file)
{
    private object[] authorizationBeforeConventions = [];

    public RouteFile File => file;

    /// <summary>False for a <c>@page</c> component outside the tree, which is routed as in any Blazor app.</summary>
    public bool IsInTree => file.Source is not null;

    /// <summary>The authorization that conventions have added. It is checked before any guard.</summary>
    public object[] AppAuthorization { get; private set; } = [];

    /// <summary>Whether the file or a convention says <c>[AllowAnonymous]</c>.</summary>
    public bool AllowsAnonymous { get; private set; }

    /// <summary>Whether an attribute or a convention asks for authorization that <c>[AllowAnonymous]</c> has not lifted.</summary>
    public bool RequiresAuthorization { get; private set; }

    /// <summary>Whether a convention has taken the endpoint out of routing.</summary>
    public bool IsSwitchedOff { get; private set; }

    public EndpointAuthorization Authorization { get; private set; } = EndpointAuthorization.None;

    public static FileEndpointMetadata? Of(Endpoint endpoint) => endpoint.Metadata.GetMetadata<FileEndpointMetadata>();

    public static FileEndpointMetadata? Of(EndpointBuilder endpoint) => endpoint.Metadata.OfType<FileEndpointMetadata>().FirstOrDefault();

    /// <summary>Marks an endpoint that has its file's own attributes, and that the app's conventions have yet to see.</summary>
    public static FileEndpointMetadata AddTo(EndpointBuilder endpoint, RouteFile file)
    {
        var metadata = new FileEndpointMetadata(file)
        {
            authorizationBeforeConventions = AuthorizationMetadata.Requirements(endpoint.Metadata),
        };
        endpoint.Metadata.Add(metadata);
        return metadata;
    }

    /// <summary>Of two items of one kind, such as two rate limits, middleware takes the last.</summary>
    public static void MoveToEnd(EndpointBuilder endpoint, object[] items)
    {
        foreach (var item in items)
        {
            var index = endpoint.Metadata.Count - 1;
            while (index >= 0 && !ReferenceEquals(endpoint.Metadata[index], item))
            {
                index--;
            }

            if (index >= 0)
            {
                endpoint.Metadata.RemoveAt(index);
                endpoint.Metadata.Add(item);
            }
        }
    }

    /// <summary>The authorization that an endpoint has gained since <see cref="AddTo"/>.</summary>
    public object[] AddedTo(EndpointBuilder endpoint) =>
        AuthorizationMetadata.Requirements(endpoint.Metadata) is { Length: > 0 } all
            ? [.. all.Except(authorizationBeforeConventions, ReferenceEqualityComparer.Instance)!]
            : [];

    /// <summary>Called after the last convention. It gives the endpoint all of <paramref name="appAuthorization"/>, and works out its authorization.</summary>
    public void Complete(EndpointBuilder endpoint, object[] appAuthorization)
    {
        AppAuthorization = appAuthorization;
        foreach (var requirement in appAuthorization)
        {
            if (!endpoint.Metadata.Contains(requirement))
            {
                endpoint.Metadata.Add(requirement);
            }
        }

        foreach (var item in endpoint.Metadata)
        {
            AllowsAnonymous |= item is IAllowAnonymous;
            RequiresAuthorization |= AuthorizationMetadata.IsRequirement(item);
            IsSwitchedOff = item is ISuppressMatchingMetadata suppress ? suppress.SuppressMatching : IsSwitchedOff;
        }

        RequiresAuthorization &= !AllowsAnonymous;
        Authorization = EndpointAuthorization.Read(file, endpoint.Metadata, appAuthorization);
        if (Authorization.SkipsMiddleware)
        {
            endpoint.Metadata.Add(new AllowAnonymousAttribute());
        }
    }

    /// <summary>The resolved route that <c>Fork</c> or <c>UnmatchedUrls</c> has stored for this request.</summary>
    public ResolvedRoute RouteOf(HttpContext context)
    {
        if (context.Features.Get<RouteMatch>()?.Resolved is { } route && IsOwn(route))
        {
            return route;
        }

        throw new InvalidOperationException(
            $"The endpoint of {file.Path} was run for a URL that is not its own, so its guards cannot check the request. Let routing select it."
        );
    }

    private bool IsOwn(ResolvedRoute route)
    {
        if (route.File is null)
        {
            // Only the route of the built-in not-found page has no file.
            return file is NotFoundFile;
        }

        return route.File.Id == file.Id;
    }
}
