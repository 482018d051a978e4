using Microsoft.AspNetCore.Http;

namespace FileRouting.Hosting;

/// <summary>In Development, gives each request a trace, and keeps those that a file has answered.</summary>
internal static class RequestRecorder
{
    public static async Task RunAsync(HttpContext context, RequestDelegate rest, RecentRoutes recent)
    {
        var request = context.Request;
        var trace = new RouteTrace(request.Method, (request.PathBase + request.Path).ToUriComponent(), request.QueryString.Value ?? "");
        context.Features.Set(trace);
        context.Response.OnStarting(() =>
        {
            if (trace.ServerTiming is { Length: > 0 } timing)
            {
                context.Response.Headers.Append("Server-Timing", timing);
            }

            return Task.CompletedTask;
        });
        var status = StatusCodes.Status500InternalServerError;
        try
        {
            await rest(context);
            status = context.Response.StatusCode;
        }
        finally
        {
            // Middleware may have answered for a file before the pipeline began. A static file has a placeholder, with no delegate.
            var file = context.GetEndpoint() is { RequestDelegate: not null } endpoint ? FileEndpointMetadata.Of(endpoint)?.File : null;
            if (trace.HasVerdict || file is not null)
            {
                (trace.File, trace.Status) = (trace.HasVerdict ? trace.File : file!.Path, status);
                trace.WasAnsweredByMiddleware = !trace.HasVerdict && (file is ComponentFile || file!.Guards.Length > 0);
                recent.Add(trace);
            }
        }
    }
}
