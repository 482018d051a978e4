namespace FileRouting.Access;

/// <summary>Answers the questions of one user in one render. It may remember what a guard has said.</summary>
internal interface IAccessCheck : IAsyncDisposable
{
    /// <summary>The address of the app, with a slash at its end.</summary>
    Uri BaseUri { get; }

    /// <param name="path">Percent-encoded, without the base path.</param>
    /// <param name="query">Empty, or starting with a question mark.</param>
    Task<bool> AllowsAsync(string path, string query);
}

/// <summary>Starts a check that knows what ASP.NET Core adds to the tree. A browser has no such service.</summary>
internal interface IServerAccess
{
    /// <param name="scope">The services of the request or the circuit that asks.</param>
    Task<IAccessCheck> BeginAsync(IServiceProvider scope);
}
