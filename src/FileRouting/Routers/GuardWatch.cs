using FileRouting.Guards;
using FileRouting.Links;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Routers;

/// <summary>Notices when what the guards of an interactive area saw has changed: the visitor, or the query of the address bar.</summary>
internal sealed class GuardWatch : IDisposable
{
    private readonly Presenter presenter;
    private readonly Func<Action, Task> dispatch;
    private readonly Func<Task> showAgain;
    private readonly NavigationManager navigation;
    private readonly AuthenticationStateProvider? authentication;

    /// <summary>Make it before the area renders, so that it hears of a new query before the area's components do.</summary>
    public GuardWatch(Presenter presenter, Func<Action, Task> dispatch, Func<Task> showAgain)
    {
        (this.presenter, this.dispatch, this.showAgain) = (presenter, dispatch, showAgain);
        navigation = presenter.Services.GetRequiredService<NavigationManager>();
        authentication = presenter.Services.GetService<AuthenticationStateProvider>();
        presenter.Session.FollowAddress(navigation);
        presenter.Session.AddressChanged += OnAddressChanged;
        authentication?.AuthenticationStateChanged += OnUserChanged;
    }

    public void Dispose()
    {
        presenter.Session.AddressChanged -= OnAddressChanged;
        authentication?.AuthenticationStateChanged -= OnUserChanged;
    }

    private void OnUserChanged(Task<AuthenticationState> state) => _ = dispatch(() =>
    {
        // Some providers announce the user whenever they are asked, and a visit that is still asking would then never end.
        if (presenter.Visit?.User is not null)
        {
            presenter.Screen.Continue(showAgain());
        }
    });

    private void OnAddressChanged()
    {
        var (path, query) = AppAddress.Current(navigation);
        if (presenter.View is { } view && Array.Find(view.Frames, frame => IsUnchecked(frame.File, view.Visit)) is { } stale)
        {
            view.Visit.Dispose();
            stale.Boundary?.Clear();
        }

        if (presenter.Visit is { } visit && IsUnchecked(visit.Match.Target, visit))
        {
            visit.Dispose();

            // A navigation brings the other areas their next match. On another path this one is leaving, and its guard must not redirect.
            if (presenter.Area.Kind == AreaKind.Local && path == visit.Address.Path)
            {
                presenter.Screen.Continue(showAgain());
            }
        }

        bool IsUnchecked(RouteFile? file, Visit of) => GuardedQuery.IsUnchecked(file, of.Match, of.Address.Query, query);
    }
}
