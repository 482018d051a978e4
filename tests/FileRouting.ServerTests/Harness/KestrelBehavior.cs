using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace FileRouting.ServerTests.Harness;

/// <summary>Does what Kestrel does and TestServer does not: answers an unhandled exception with a 500, and sends no body for HEAD.</summary>
internal sealed partial class KestrelBehavior(ILogger<KestrelBehavior> logger) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            app.Use(InvokeAsync);
            next(app);
        };

    private async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (HttpMethods.IsHead(context.Request.Method))
        {
            context.Response.Body = Stream.Null;
        }

        try
        {
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            LogUnhandled(logger, error);
            context.Response.Clear();
            context.Response.StatusCode = StatusCodes.Status500InternalServerError;
        }
    }

    [LoggerMessage(LogLevel.Error, "The app threw an unhandled exception.")]
    private static partial void LogUnhandled(ILogger logger, Exception error);
}
