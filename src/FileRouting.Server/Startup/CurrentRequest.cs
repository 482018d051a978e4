using Microsoft.AspNetCore.Http;

namespace FileRouting.Startup;

/// <summary>The request that the calling code runs for. The static methods of <c>Urls</c> have no other way to find its <c>PathBase</c>.</summary>
internal sealed class CurrentRequest : IDisposable
{
    private static readonly AsyncLocal<CurrentRequest?> Current = new();

    private HttpContext? context;

    public CurrentRequest(HttpContext context)
    {
        this.context = context;
        Current.Value = this;
    }

    /// <summary>Null outside a request, and in work that has outlived its request.</summary>
    public static HttpContext? Context => Current.Value?.context;

    public void Dispose() => context = null;
}
