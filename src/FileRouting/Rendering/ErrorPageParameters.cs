using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;

namespace FileRouting.Rendering;

/// <summary>Gives the component that stands in for a page its parameters, which tell the user only what is safe.</summary>
internal static class ErrorPageParameters
{
    public static void Add(RouteOutlet outlet, Outcome outcome, RouteResult.Denied denied)
    {
        var frame = outcome.Leaf;
        var error = denied.ErrorForUser(outlet.Host);
        if (frame.File == FallbackPage.File)
        {
            var notAuthorized = denied is RouteResult.Challenge ? outlet.NotAuthorized : null;
            frame.Parameters[nameof(FallbackPage.Content)] = notAuthorized?.Invoke(new AuthenticationState(outcome.Run.User));
            frame.Parameters[nameof(FallbackPage.Detail)] = error is RouteStatusException ? error.Message : error?.ToString();
            return;
        }

        if (frame.File is not ErrorFile)
        {
            return;
        }

        if (frame.File.Facts.Parameter("Error") is { } errorProperty)
        {
            frame.Parameters[errorProperty.Name] = error ?? new RouteStatusException(outcome.Match.StatusCode);
        }

        if (frame.File.Facts.Parameter("Retry") is { } retryProperty)
        {
            // The generated parameter is an EventCallback. A user may declare it as a delegate.
            frame.Parameters[retryProperty.Name] = retryProperty.PropertyType switch
            {
                var type when type == typeof(Func<Task>) => new Func<Task>(outlet.RematchAsync),
                var type when type == typeof(Action) => new Action(() => outlet.Await(outlet.RematchAsync())),
                _ => new EventCallback(null, outlet.RematchAsync),
            };
        }
    }
}
