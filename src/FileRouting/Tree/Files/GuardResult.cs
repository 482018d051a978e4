namespace FileRouting;

/// <summary>What a guard's <c>Check</c> decides.</summary>
public sealed class GuardResult : IGuardAnswer
{
    private GuardResult(int status, string? url = null)
    {
        Status = status;
        Url = url;
    }

    /// <summary>The request goes on, to the next guard or to the route.</summary>
    public static GuardResult Allow { get; } = new(200);

    /// <summary>Status 403.</summary>
    public static GuardResult Forbid { get; } = new(403);

    /// <summary>Status 404, as if the route were not there.</summary>
    public static GuardResult NotFound { get; } = new(404);

    GuardResult IGuardAnswer.Verdict => this;

    object? IGuardAnswer.Value => null;

    internal int Status { get; }

    internal string? Url { get; }

    /// <summary>Status 302.</summary>
    /// <param name="url">A path, as from <c>Urls</c>, or an absolute URL.</param>
    public static GuardResult Redirect(string url) => new(302, RedirectUrl.Encode(url));
}
