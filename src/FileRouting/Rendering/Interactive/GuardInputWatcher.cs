using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>Notices when what the guards of an interactive outlet saw has changed: the user, or the query of the address bar.</summary>
internal sealed class GuardInputWatcher : IDisposable
{
    private readonly RouteOutlet outlet;
    private readonly Func<Action, Task> dispatch;
    private readonly Func<Task> showAgain;
    private readonly AuthenticationStateProvider? authentication;

    /// <summary>Make it before the outlet renders, so that it hears of a new query before the outlet's components do.</summary>
    public GuardInputWatcher(RouteOutlet outlet, Func<Action, Task> dispatch, Func<Task> showAgain)
    {
        (this.outlet, this.dispatch, this.showAgain) = (outlet, dispatch, showAgain);
        authentication = outlet.Services.GetService<AuthenticationStateProvider>();
        outlet.Renderer.FollowAddress(outlet.NavigationManager);
        outlet.Renderer.AddressChanged += OnAddressChanged;
        authentication?.AuthenticationStateChanged += OnUserChanged;
    }

    public void Dispose()
    {
        outlet.Renderer.AddressChanged -= OnAddressChanged;
        authentication?.AuthenticationStateChanged -= OnUserChanged;
    }

    private static bool IsUnchecked(ComponentFile? file, RouteRun run, string query) =>
        GuardedQuery.IsUnchecked(file, run.Route, run.Address.Query, query);

    private void OnUserChanged(Task<AuthenticationState> state) =>
        _ = dispatch(() =>
        {
            // Some providers announce the user whenever they are asked, and a navigation that is still asking would then never end.
            if (outlet.Navigator.Run?.User is not null)
            {
                outlet.Await(showAgain());
            }
        });

    private void OnAddressChanged()
    {
        var (path, query) = AppAddress.Current(outlet.NavigationManager);
        RemoveUncheckedFrames(query);
        if (outlet.Navigator.Run is not { } latest || !IsUnchecked(latest.Route.File as ComponentFile, latest, query))
        {
            return;
        }

        latest.Dispose();

        // An outlet that follows the address bar gets its next route from the navigation itself.
        // When the path has changed too, this outlet is about to go, and its guard must not redirect.
        if (outlet.Kind.HasOwnLocation && path == latest.Address.Path)
        {
            outlet.Await(showAgain());
        }
    }

    /// <summary>Takes off the screen the components that Blazor would hand a query value which their guard has not seen.</summary>
    private void RemoveUncheckedFrames(string query)
    {
        if (outlet.View is not { Outcome.Run: var run } view)
        {
            return;
        }

        var outermost = Array.FindIndex(view.Frames, frame => IsUnchecked(frame.File, run, query));
        if (outermost >= 0)
        {
            run.Dispose();
            view.FrameComponents[outermost]?.Clear();
        }
    }
}
