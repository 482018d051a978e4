using FileRouting.Links;
using FileRouting.Navigation;
using FileRouting.Patterns;
using Microsoft.JSInterop;

namespace FileRouting.Components;

/// <summary>Prefetch under an interactive router: starts the loaders of the one link that the user last pointed at.</summary>
internal sealed class Prefetcher(RouteOutlet outlet) : IDisposable
{
    private const long LifetimeInMilliseconds = 30_000;

    private RouteNavigation? prefetched;
    private long expiresAt;

    [JSInvokable]
    public async Task Prefetch(string url)
    {
        if (
            AppAddress.Locate(outlet.NavigationManager, url) is not var (path, query)
            || outlet.Table.Match(path, query) is not { } match
            || !IsWorthIt(match)
        )
        {
            return;
        }

        Forget();
        var navigation = new RouteNavigation(match, outlet.Services, default);
        if (WouldChangeScope(navigation))
        {
            return;
        }

        prefetched = navigation;
        expiresAt = Environment.TickCount64 + LifetimeInMilliseconds;
        try
        {
            await navigation.FindUserAsync();
            if (await navigation.RunGuardsAsync(outlet.Pipeline.AppAuthorizationFor(match), outlet.Pipeline.RoutesOnScreen()) is not null)
            {
                return;
            }

            // A real navigation that has taken it by now starts the loader itself.
            if (prefetched == navigation)
            {
                var planner = new FramePlanner(outlet.Table, outlet.Options, match.MatchedLocale);
                navigation.KeepDataOf(outlet.Pipeline.Shown);
                navigation.Start(planner.FramesOf(planner.ForPage(match.Target!)));
            }
        }
        catch (Exception) when (navigation.IsAbandoned)
        {
            // A later prefetch has taken its place.
        }
    }

    /// <summary>Called after anything that may have changed the data.</summary>
    [JSInvokable]
    public void Forget()
    {
        prefetched?.Dispose();
        prefetched = null;
    }

    /// <summary>Called when a form in a modal is submitted, so that the page behind it loads afresh when the modal closes.</summary>
    [JSInvokable]
    public void ForgetShown() => outlet.Pipeline.Shown?.Navigation.ForgetData();

    /// <summary>Hands what was prefetched for the current address to the next navigation, whose guards run again first.</summary>
    public Func<RouteNavigation, Denial?>? Take()
    {
        var taken = prefetched;
        var isUsable = taken?.User is not null && Environment.TickCount64 <= expiresAt;
        if (!isUsable || AppAddress.Current(outlet.NavigationManager) != (taken!.Match.Path, taken.Match.QueryString))
        {
            Forget();
            return null;
        }

        prefetched = null;
        return next =>
        {
            next.Token.Register(taken.Dispose);
            if (next.HasSameUser(taken))
            {
                foreach (var load in taken.Loads.Values.Where(load => load.Error is null))
                {
                    next.Loads[load.Key] = load;
                }
            }

            return null;
        };
    }

    public void Dispose() => Forget();

    /// <summary>Pointing at a link to another team must not make that team the current one.</summary>
    private bool WouldChangeScope(RouteNavigation navigation) =>
        outlet.Pipeline is not { IsSettled: true, Shown.Navigation: var shown }
            ? navigation.ScopedChecks.Length > 0
            : navigation.ScopedChecks.Length > 0 && !ScopedCheck.AreSame(navigation.ScopedChecks, shown.ScopedChecks);

    private bool IsWorthIt(RouteMatch match)
    {
        if (
            match.Target is not { Kind: FileKind.Page } page
            || match.HasMoved
            || match.Locale != outlet.View?.Match.Locale
            || page.IsStaticOnly
        )
        {
            return false;
        }

        // A link that only opens a modal keeps the page's data.
        var isShown =
            outlet.View?.Match is { } shown
            && shown.Path == match.Path
            && ModalLinks.Without(shown.QueryString) == ModalLinks.Without(match.QueryString);
        return !isShown && (page.Loader is not null || page.LazyMount is not null);
    }
}
