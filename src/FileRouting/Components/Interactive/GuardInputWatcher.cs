using FileRouting.Links;
using FileRouting.Navigation;
using FileRouting.Table;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Components;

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

    private static bool IsUnchecked(RouteFile? file, RouteNavigation navigation, string query) =>
        GuardedQuery.IsUnchecked(file, navigation.Match, navigation.Address.Query, query);

    private void OnUserChanged(Task<AuthenticationState> state) =>
        _ = dispatch(() =>
        {
            // Some providers announce the user whenever they are asked, and a navigation that is still asking would then never end.
            if (outlet.Pipeline.Navigation?.User is not null)
            {
                outlet.Await(showAgain());
            }
        });

    private void OnAddressChanged()
    {
        var (path, query) = AppAddress.Current(outlet.NavigationManager);
        RemoveUncheckedFrames(query);
        if (outlet.Pipeline.Navigation is not { } latest || !IsUnchecked(latest.Match.Target, latest, query))
        {
            return;
        }

        latest.Dispose();

        // An outlet that follows the address bar gets its next match from the navigation itself.
        // When the path has changed too, this outlet is about to go, and its guard must not redirect.
        if (outlet.Kind.HasOwnLocation && path == latest.Address.Path)
        {
            outlet.Await(showAgain());
        }
    }

    /// <summary>Takes off the screen the components that Blazor would hand a query value which their guard has not seen.</summary>
    private void RemoveUncheckedFrames(string query)
    {
        if (outlet.View is not { Outcome.Navigation: var navigation } view)
        {
            return;
        }

        var outermost = Array.FindIndex(view.Frames, frame => IsUnchecked(frame.File, navigation, query));
        if (outermost >= 0)
        {
            navigation.Dispose();
            view.FrameComponents[outermost]?.Clear();
        }
    }
}
