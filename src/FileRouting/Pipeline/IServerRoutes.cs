using System.Security.Claims;

namespace FileRouting.Pipeline;

/// <summary>What only ASP.NET Core knows about routes. A browser has no such service.</summary>
internal interface IServerRoutes
{
    /// <summary>Differs from one release of the app to the next.</summary>
    string Release { get; }

    /// <summary>Differs from one signed-in user to the next. See <see cref="DocumentUser"/>.</summary>
    string StampOf(ClaimsPrincipal user);

    /// <summary>What the app's conventions or its fallback policy ask of a modal, or of a page in a <c>&lt;LocalRouter&gt;</c>.</summary>
    object[] AuthorizationInsideAnotherPage(ResolvedRoute route);

    /// <summary>What the app's conventions ask of a page, beyond what a circuit has met in connecting.</summary>
    object[] AuthorizationInCircuit(ResolvedRoute route);

    /// <summary>Whether a static file or a hand-written endpoint takes a path from the shape that matched it.</summary>
    bool IsServedElsewhere(string path, UrlPattern shape);

    /// <summary>Reports a navigation to metrics and traces.</summary>
    void RecordNavigation(ResolvedRoute route, RouteScope scope);

    /// <summary>The trace of the request that a run is a part of, or else a new one. Null while nobody listens.</summary>
    IRouteTrace? BeginTrace(RouteRun run, string operation);

    /// <summary>In Development, the page or endpoint file that would answer a path, for hints.</summary>
    string? SuggestFile(string path, FileKind kind);
}
