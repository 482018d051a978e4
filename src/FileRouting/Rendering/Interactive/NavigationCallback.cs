using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;

namespace FileRouting.Rendering;

/// <summary>Runs the app's <c>OnNavigateAsync</c> before a location is matched, as Blazor's <c>Router</c> does.</summary>
/// <param name="changed">Called when <see cref="IsPending"/> has become true.</param>
internal sealed class NavigationCallback(Action changed) : IDisposable
{
    private CancellationTokenSource? running;

    /// <summary>True from when the callback first has to wait until the next view shows.</summary>
    public bool IsPending { get; private set; }

    /// <summary>False when a newer navigation has cancelled this one.</summary>
    public async Task<bool> RunAsync(EventCallback<NavigationContext> callback, string path)
    {
        running?.Cancel();
        using var mine = running = new CancellationTokenSource();
        try
        {
            var work = callback.InvokeAsync(BlazorInternals.NewNavigationContext(path, mine.Token));
            if (!work.IsCompleted)
            {
                IsPending = true;
                changed();
            }

            await work.WaitAsync(mine.Token);
            return !mine.IsCancellationRequested;
        }
        catch (OperationCanceledException) when (mine.IsCancellationRequested)
        {
            return false;
        }
        finally
        {
            if (running == mine)
            {
                running = null;
            }
        }
    }

    /// <summary>Called when the router has a view to show in the place of <c>Navigating</c>.</summary>
    public void Finish() => IsPending = running is not null;

    public void Dispose() => running?.Cancel();
}
