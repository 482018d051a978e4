namespace FileRouting.Pipeline;

/// <summary>What the pipeline, or one of its steps, has come to. These six are all that there are.</summary>
internal abstract record RouteResult
{
    public static readonly Show Allowed = new();

    private RouteResult() { }

    /// <summary>The status of an HTTP response that carries this result.</summary>
    public abstract int Status { get; }

    /// <summary>What an exception from the app's code stands for.</summary>
    public static RouteResult From(Exception error, Folder? allowedFolder) =>
        error switch
        {
            RedirectException redirect => new Redirect(redirect.Url, redirect.Permanent),
            RouteStatusException known => new Refuse(known.StatusCode, allowedFolder, known),
            _ => new Fail(error, allowedFolder),
        };

    /// <summary>Nothing stands in the way: the page shows, or the handler runs.</summary>
    public sealed record Show : RouteResult
    {
        public override int Status => 200;
    }

    public sealed record Redirect(string Url, bool IsPermanent = false) : RouteResult
    {
        public override int Status => IsPermanent ? 308 : 302;
    }

    /// <summary>The browser must load the address as a new document.</summary>
    public sealed record Reload(ReloadCause Cause) : RouteResult
    {
        public override int Status => 409;
    }

    /// <summary>One of the three results for which another page stands in.</summary>
    /// <param name="AllowedFolder">The deepest folder whose guards have passed, and so whose files may be shown instead.</param>
    /// <param name="Error">What was thrown, if anything was.</param>
    public abstract record Denied(Folder? AllowedFolder, Exception? Error) : RouteResult
    {
        /// <summary>The text of an exception is for Development only, unless the app has written it for the user.</summary>
        public Exception? ErrorForUser(AppHost host) => this is Refuse || host.IsDevelopment ? Error : null;
    }

    /// <summary>A guard or a loader has said no, with a status such as 403 or 404.</summary>
    public sealed record Refuse(int StatusCode, Folder? AllowedFolder, Exception? Error = null) : Denied(AllowedFolder, Error)
    {
        public override int Status => StatusCode;
    }

    /// <summary><c>[Authorize]</c> has refused. Over HTTP the sign-in scheme has answered already. Where nobody can challenge, it shows as a 403.</summary>
    public sealed record Challenge(Folder? AllowedFolder) : Denied(AllowedFolder, null)
    {
        public override int Status => 403;
    }

    /// <summary>An exception that nobody meant as an answer. It is logged.</summary>
    public sealed record Fail(Exception Cause, Folder? AllowedFolder) : Denied(AllowedFolder, Cause)
    {
        public override int Status => 500;
    }
}

internal enum ReloadCause
{
    /// <summary>A proxy, a rate limit or another release of the app has answered a data request.</summary>
    NoAnswer,

    /// <summary>The server has challenged a data request, or has forbidden it.</summary>
    Challenged,

    /// <summary>The server has answered for another user than the document's.</summary>
    UserChanged,
}
