namespace FileRouting;

/// <summary>What the user is about to do. A guard's <c>Check</c> can take it, to let some users only read.</summary>
public enum RouteOperation
{
    /// <summary>Anything that is no <see cref="Write"/>.</summary>
    Read,

    /// <summary>An action, a POST to a page, or a handler's method other than GET, HEAD and OPTIONS.</summary>
    Write,
}
