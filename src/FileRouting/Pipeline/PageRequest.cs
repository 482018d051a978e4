namespace FileRouting.Pipeline;

/// <summary>What the server tells the router about an HTTP request whose guards have run.</summary>
/// <param name="Run">The run that went through the guards.</param>
/// <param name="Verdict">What they have said.</param>
/// <param name="Aborted">Cancelled when nobody waits for the page any more.</param>
/// <param name="Origin">Gives the scheme and host that the user used.</param>
internal sealed record PageRequest(RouteRun Run, RouteResult Verdict, Func<string> Origin, CancellationToken Aborted)
{
    /// <summary>In the query, it asks the server for a page's not-found view without rendering the page.</summary>
    public const string NotFoundQuery = "_not-found";

    /// <summary>The name of the form that was posted.</summary>
    public string? FormName { get; init; }

    /// <summary>Whether the page and its modal have turned out to have a form of that name each.</summary>
    public bool IsFormNameShared { get; init; }

    /// <summary>Whether a slow loader may start the response with <c>_Loading</c>.</summary>
    public bool MayStream { get; init; }

    /// <summary>Whether it is an enhanced navigation, and so may lead from one page of an interactive folder to another.</summary>
    public bool IsEnhanced { get; init; }

    /// <summary>The page that the browser has already, when it wants only a dialog over it: this page, or the modal that the query names.</summary>
    public ResolvedRoute? BehindModal { get; init; }

    /// <summary>Whether the page has thrown once already, and no middleware has handled that.</summary>
    public bool IsLastResort { get; init; }

    /// <summary>Whether the error of <see cref="Verdict"/> is in the log already.</summary>
    public bool IsLogged { get; init; }
}

/// <summary>What rendering a page over HTTP has come to.</summary>
/// <param name="Result">That of the page, or the redirect of its modal or of one of its panels.</param>
/// <param name="Shown">The last outcome that the router showed.</param>
/// <param name="HasGuardedPart">Whether a modal, a panel or a link ran guards for this user, so that the response must not be shared.</param>
internal readonly record struct PageResult(RouteResult Result, Outcome? Shown = null, bool HasGuardedPart = false);
