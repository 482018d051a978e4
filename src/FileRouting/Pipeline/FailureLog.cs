using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace FileRouting.Pipeline;

/// <summary>Tells the log all about a failure, of which the user sees only what is safe.</summary>
internal static partial class FailureLog
{
    public static void Write(RouteRun run, RouteResult result)
    {
        if (result is RouteResult.Fail failure && LoggerOf(run.Services) is { } logger)
        {
            Failed(logger, failure.Cause, run.Route.File?.Path);
        }
    }

    public static void WriteLeftOut(RouteRun run, string cause)
    {
        if (LoggerOf(run.Services) is { } logger)
        {
            LeftOut(logger, run.Route.File?.Path, cause);
        }
    }

    public static void WriteLoadsAgain(IServiceProvider services, Exception error)
    {
        if (LoggerOf(services) is { } logger)
        {
            LoadsAgain(logger, error.Message);
        }
    }

    public static void WritePartFailed(IServiceProvider services, Exception error)
    {
        if (LoggerOf(services) is { } logger)
        {
            PartFailed(logger, error);
        }
    }

    private static ILogger? LoggerOf(IServiceProvider services) => services.GetService<ILoggerFactory>()?.CreateLogger("FileRouting");

    [LoggerMessage(1, LogLevel.Error, "The route {File} failed.")]
    private static partial void Failed(ILogger logger, Exception error, string? file);

    [LoggerMessage(
        8,
        LogLevel.Warning,
        "{File} is left out, because it shares its scoped services with the page around it, and {Cause}. Link to it as a page, or have "
            + "Check return what it has found in a GuardResult<T>, for [FromGuard]. It then has a scope of its own."
    )]
    private static partial void LeftOut(ILogger logger, string? file, string cause);

    [LoggerMessage(9, LogLevel.Information, "{Cause} Until then, Load runs again in the browser.")]
    private static partial void LoadsAgain(ILogger logger, string cause);

    [LoggerMessage(20, LogLevel.Error, "The task of a RouteAwait failed.")]
    private static partial void PartFailed(ILogger logger, Exception error);
}
