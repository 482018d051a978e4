using FileRouting.Guards;
using FileRouting.Patterns;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace FileRouting.Rendering;

/// <summary>Tells the log all about a failure, and the visitor only what is safe.</summary>
internal static partial class Failures
{
    public static void Log(IServiceProvider services, RouteMatch match, Denial? denial)
    {
        if (denial is { Status: 500, Error: { } error } && services.GetService<ILoggerFactory>() is { } loggers)
        {
            Failed(loggers.CreateLogger("FileRouting"), error, match.File);
        }
    }

    /// <summary>Gives the component that stands in for a page its parameters.</summary>
    public static void Describe(Presenter presenter, Frame frame, Denial denial)
    {
        var host = presenter.Catalog.Host;
        var visit = presenter.Visit!;
        var facts = frame.File.Facts;
        if (frame.File == Planner.Fallback)
        {
            frame.Parameters[nameof(FallbackPage.Content)] = denial.Status == 401 ? presenter.Area.NotAuthorized?.Invoke(new AuthenticationState(visit.User)) : null;
            frame.Parameters[nameof(FallbackPage.Detail)] = denial.Error is RouteException known ? known.Message : host.IsDevelopment ? denial.Error?.ToString() : null;
        }
        else if (frame.File.Kind == FileKind.Error)
        {
            if (facts.Parameter("Error") is { } error)
            {
                frame.Parameters[error.Name] = denial.Error is RouteException || (host.IsDevelopment && denial.Error is not null) ? denial.Error
                    : new RouteException(denial.Status, FallbackPage.Explain(denial.Status));
            }

            if (facts.Parameter("Retry") is { } retry)
            {
                frame.Parameters[retry.Name] = retry.PropertyType == typeof(Func<Task>) ? new Func<Task>(presenter.RetryAsync)
                    : retry.PropertyType == typeof(Action) ? new Action(() => presenter.Screen.Continue(presenter.RetryAsync()))
                    : new EventCallback(null, presenter.RetryAsync);
            }
        }
    }

    [LoggerMessage(1, LogLevel.Error, "The route {File} failed.")]
    private static partial void Failed(ILogger logger, Exception error, string? file);
}
