using FileRouting.Navigation;
using FileRouting.Patterns;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;

namespace FileRouting.Components;

/// <summary>Gives the component that stands in for a page its parameters, which tell the user only what is safe.</summary>
internal static class ErrorPageParameters
{
    public static void Add(RouteOutlet outlet, Outcome outcome, Denial denial)
    {
        var frame = outcome.Leaf;
        var mayShowError = denial.Error is RouteStatusException || outlet.Host.IsDevelopment;
        var error = mayShowError ? denial.Error : null;
        if (frame.File == FallbackPage.File)
        {
            var notAuthorized = denial.IsUnauthorized ? outlet.NotAuthorized : null;
            frame.Parameters[nameof(FallbackPage.Content)] = notAuthorized?.Invoke(new AuthenticationState(outcome.Navigation.User));
            frame.Parameters[nameof(FallbackPage.Detail)] = error is RouteStatusException ? error.Message : error?.ToString();
            return;
        }

        if (frame.File.Kind != FileKind.Error)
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
