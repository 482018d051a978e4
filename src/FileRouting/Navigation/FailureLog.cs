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

    [LoggerMessage(1, LogLevel.Error, "The route {File} failed.")]
    private static partial void Failed(ILogger logger, Exception error, string? file);
}
