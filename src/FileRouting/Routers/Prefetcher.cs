using FileRouting.Guards;
using FileRouting.Links;
using FileRouting.Loaders;
using FileRouting.Patterns;
using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace FileRouting.Routers;

/// <summary>Prefetch under an interactive router: starts the loader of the one link that the visitor last pointed at.</summary>
internal sealed class Prefetcher(Presenter presenter, NavigationManager navigation) : IDisposable
{
    private const long LifeInMilliseconds = 30_000;

    private Visit? visit;
    private long expires;

    [JSInvokable]
    public async Task Prefetch(string url)
    {
        if (AppAddress.Locate(navigation, url) is not var (path, query) || presenter.Catalog.Table.Match(path, query) is not { Target: { Kind: FileKind.Page } page } match
            || (page.Loader is null && page.LazyMount is null) || match.HasMoved || page.IsStaticOnly || IsShown(match))
        {
            return;
        }

        Forget();
        var ahead = visit = new Visit(match, presenter.Services, default);
        expires = Environment.TickCount64 + LifeInMilliseconds;
        try
        {
            await ahead.IdentifyAsync();

            // A navigation that has taken it by now starts the loader itself.
            if (await ahead.GuardAsync(presenter.AppPolicyFor(match)) is null && visit == ahead)
            {
                ahead.Start([new Frame(page)]);
            }
        }
        catch (Exception) when (ahead.IsAbandoned)
        {
            // A later prefetch has taken its place.
        }
    }

    /// <summary>Called after anything that may have changed the data.</summary>
    [JSInvokable]
    public void Forget()
    {
        visit?.Dispose();
        visit = null;
    }

    /// <summary>Hands what was prefetched to the next navigation, whose guards run again first.</summary>
    public Func<Visit, Denial?>? Take()
    {
        var ahead = visit;
        if (ahead?.User is null || Environment.TickCount64 > expires || AppAddress.Current(navigation) != (ahead.Match.Path, ahead.Match.QueryString))
        {
            Forget();
            return null;
        }

        visit = null;
        return next =>
        {
            next.Token.Register(ahead.Dispose);
            foreach (var run in ahead.Runs.Values.Where(run => run.Error is null && TicketStore.Identify(ahead.User) == TicketStore.Identify(next.User)))
            {
                next.Runs[run.Key] = run;
            }

            return null;
        };
    }

    public void Dispose() => Forget();

    /// <summary>A link that only opens a modal keeps the page's data.</summary>
    private bool IsShown(RouteMatch match) =>
        presenter.View?.Match is { } shown && shown.Path == match.Path && ModalLinks.Without(shown.QueryString) == ModalLinks.Without(match.QueryString);
}
