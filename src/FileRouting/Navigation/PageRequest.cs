using System.Security.Claims;

namespace FileRouting.Navigation;

/// <summary>What the server tells the router about an HTTP request, whose guards have run, and what it hears back.</summary>
internal sealed record PageRequest
{
    /// <summary>In the query, it asks the server for a page's not-found view without rendering the page.</summary>
    public const string NotFoundQuery = "_not-found";

    public required RouteMatch Match { get; init; }

    public required ClaimsPrincipal User { get; init; }

    public required CancellationToken Aborted { get; init; }

    /// <summary>The scheme and host that the user used.</summary>
    public required Func<string> Origin { get; init; }

    /// <summary>Why the server has refused the page before the router saw it.</summary>
    public Denial? Denial { get; init; }

    /// <summary>The name of the form that was posted.</summary>
    public string? FormName { get; init; }

    /// <summary>Whether a slow loader may start the response with <c>_Loading</c>.</summary>
    public bool MayStream { get; init; }

    /// <summary>Whether it is an enhanced navigation, and so may lead from one page of an interactive folder to another.</summary>
    public bool IsEnhanced { get; init; }

    /// <summary>Whether the page has thrown once already, and no middleware has handled that.</summary>
    public bool IsLastResort { get; init; }

    /// <summary>Whether the error of <see cref="Denial"/> is in the log already.</summary>
    public bool IsLogged { get; init; }

    /// <summary>Whether Blazor has answered a POST with 400, for its token or because no form has its name.</summary>
    public bool WasRefused { get; set; }

    /// <summary>Applied when the response starts: Blazor would drop the body of a 404 that was set earlier.</summary>
    public int Status { get; set; } = 200;

    /// <summary>The last outcome that the router showed.</summary>
    public Outcome? Shown { get; set; }

    /// <summary>Whether a modal or a local router ran guards for this user, so that the response must not be shared.</summary>
    public bool HasGuardedPart { get; set; }
}
