using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace FileRouting.Navigation;

/// <summary>Tells the log all about a failure, of which the user sees only what is safe.</summary>
internal static partial class FailureLog
{
    public static void Write(IServiceProvider services, RouteMatch match, Denial? denial)
    {
        if (denial?.Failure is { } error && services.GetService<ILoggerFactory>() is { } loggers)
        {
            Failed(loggers.CreateLogger("FileRouting"), error, match.File);
        }
    }

    public static void WriteLeftOut(IServiceProvider services, RouteMatch match, string cause)
    {
        if (services.GetService<ILoggerFactory>() is { } loggers)
        {
            LeftOut(loggers.CreateLogger("FileRouting"), match.File, cause);
        }
    }

    public static void WriteLoadsAgain(IServiceProvider services, Exception error)
    {
        if (services.GetService<ILoggerFactory>()?.CreateLogger("FileRouting") is { } logger)
        {
            LoadsAgain(logger, error.Message);
        }
    }

    [LoggerMessage(1, LogLevel.Error, "The route {File} failed.")]
    private static partial void Failed(ILogger logger, Exception error, string? file);

    [LoggerMessage(
        8,
        LogLevel.Warning,
        "{File} is left out, because it shares its scoped services with the page around it, and {Cause}. Link to it as a page, or have "
            + "Check take no scoped or transient service. A guard that only reads can make a scope of its own with IServiceScopeFactory."
    )]
    private static partial void LeftOut(ILogger logger, string? file, string cause);

    [LoggerMessage(9, LogLevel.Information, "{Cause} Until then, Load runs again in the browser.")]
    private static partial void LoadsAgain(ILogger logger, string cause);
}
