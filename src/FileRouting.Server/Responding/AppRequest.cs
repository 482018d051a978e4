using Microsoft.AspNetCore.Http;

namespace FileRouting.Responding;

/// <summary>Tells the <see cref="CurrentApp"/> of a request, until it is disposed. Work that outlives the request must not touch its context.</summary>
internal sealed class AppRequest : IAppRequest, IDisposable
{
    public AppRequest(RouteApp app, HttpContext context)
    {
        App = app;
        Context = context;
        CurrentApp.Request = this;
    }

    public RouteApp App { get; }

    public HttpContext? Context { get; private set; }

    public string? PathBase => Context?.Request.PathBase.ToUriComponent();

    /// <summary>It takes the header, since <c>Request.Host</c> turns Punycode into Unicode.</summary>
    public string? Origin => Context?.Request is { } request ? $"{request.Scheme}://{request.Headers.Host}" : null;

    public void Dispose() => Context = null;
}
