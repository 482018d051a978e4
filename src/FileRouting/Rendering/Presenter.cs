using System.Runtime.ExceptionServices;
using FileRouting.Guards;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>Takes an area from a match to a view: guards, then loaders, then the page or whatever must stand in for it.</summary>
internal sealed class Presenter(IServiceProvider services, AreaOptions area, Action render) : IDisposable
{
    private const int MostRedirects = 20;

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(150);

    private Visit? visit;

    // Counts the attempts to present. One that finds a higher number has been overtaken, and stops.
    private int attempt;
    private int redirects;

    public IServiceProvider Services => services;

    public AreaOptions Area => area;

    public RouteCatalog Catalog { get; } = services.GetService<RouteCatalog>()
        ?? throw new InvalidOperationException("File routing is not set up. In Program.cs, add: builder.Services.AddFileRouting();");

    public RouteSession Session { get; } = services.GetRequiredService<RouteSession>();

    public Screen Screen => field ??= new(this, render);

    public View? View => Screen.View;

    public Visit? Visit => visit;

    /// <summary>Whether the view is the outcome of the latest visit. A newer one ends that visit before it starts its own.</summary>
    public bool IsSettled => View is { Leaf.File.Kind: not FileKind.Loading, Visit.IsOver: false } && View.Visit == visit;

    /// <summary>The HTTP request whose status this area decides.</summary>
    public PageRequest? Request => area.Kind == AreaKind.Page ? Session.Request : null;

    public ErrorBoundaries ErrorBoundaries => field ??= new(this);

    /// <summary>Whether an exception that no <c>_Error</c> can show goes on to the app's middleware, or to an <c>&lt;ErrorBoundary&gt;</c> around the router.</summary>
    private bool AppHandlesErrors => Request is not { IsLastResort: true } && (area.IsInsideErrorBoundary || (Request is not null && !Screen.IsStreaming));

    /// <summary>Shows the page of the HTTP request. The task ends when the response can start.</summary>
    public Task ShowAsync(PageRequest request)
    {
        visit = new Visit(request.Match, services, request.Aborted) { User = request.User };
        RecordNavigation(request.Match);
        return Screen.WaitToStartAsync(PresentAsync(request.Denial, request.MayStream));
    }

    /// <summary>Shows a match that no middleware has guarded, and cancels the one before it.</summary>
    /// <param name="match">The route to show.</param>
    /// <param name="prepare">Supplies data once the guards have passed, or denies.</param>
    public async Task ShowAsync(RouteMatch match, Func<Visit, Denial?>? prepare = null)
    {
        visit?.Dispose();
        attempt++;
        var current = visit = new Visit(match, services, Session.Request?.Aborted ?? default) { Address = AppAddress.Current(services.GetRequiredService<NavigationManager>()) };

        RecordNavigation(match);
        var ofApp = AppPolicyFor(match);
        Session.Request?.HasGuardedPart |= match.Target?.IsGuarded == true || ofApp.Length > 0;
        try
        {
            await current.IdentifyAsync();
            var denial = !match.HasMoved ? await current.GuardAsync(ofApp) : match.MovedTo is { } url ? new Denial(302, null, url) : new Denial(404, null);
            if (current.IsAbandoned)
            {
                return;
            }

            if (denial is { Status: 401 } && area.Challenge is { } challenge)
            {
                challenge();
                return;
            }

            current.KeepDataOf(View);
            await PresentAsync(denial ?? prepare?.Invoke(current), area.IsInteractive);
        }
        catch (Exception) when (current.IsAbandoned)
        {
            // The visitor has gone elsewhere, and a guard has noticed.
        }
    }

    /// <summary>What the app's conventions ask of a match that no middleware has seen.</summary>
    public object[] AppPolicyFor(RouteMatch match) =>
        (area.Kind is AreaKind.Modal or AreaKind.Local ? Catalog.Host.PolicyForPart : Catalog.Host.PolicyForCircuit)?.Invoke(match) ?? [];

    public Task ReloadAsync()
    {
        // The old page stays on screen, and may ask, while the guards of a newer visit run or after they have refused.
        if (View is not { IsPage: true } || View.Visit != visit)
        {
            return Task.CompletedTask;
        }

        visit.Runs.Clear();
        visit.Prerendered = null;
        return PresentAsync(null, mayShowLoading: false);
    }

    /// <summary>Replaces a view that has thrown, or that has found nothing when <paramref name="error"/> is null.</summary>
    public void Fail(View view, RouteFile file, Exception? error)
    {
        // A view that is already on its way out may still throw: NavigationManager.NotFound() does not stop its page,
        // and Blazor hands a new query to the old page.
        if (visit is null || view != View || view.Visit != visit || visit.Failed.Contains(file) || file == Planner.Fallback)
        {
            return;
        }

        Screen.Continue(ReplaceAsync(visit.Fail(file, error)));

        async Task ReplaceAsync(Denial denial)
        {
            if (Screen.IsStreaming)
            {
                // The batch that made the failing view must end before that view is disposed.
                await Task.Yield();
            }

            await PresentAsync(denial, mayShowLoading: false);
        }
    }

    public Task RetryAsync() => area.Rematch?.Invoke() ?? ShowAsync(visit!.Match);

    public void Dispose() => visit?.Dispose();

    private void RecordNavigation(RouteMatch match)
    {
        if (area.Kind == AreaKind.Page)
        {
            Catalog.Host.RecordNavigation?.Invoke(match, Session);
        }
    }

    private async Task PresentAsync(Denial? denial, bool mayShowLoading)
    {
        var (current, mine) = (visit!, ++attempt);
        var planner = new Planner(Catalog.Table, area);
        current.Cleared = denial is null ? current.Match.Target!.Folder : denial.Cleared;
        while (denial?.Url is null)
        {
            if (area.Kind == AreaKind.Modal && denial is { Status: < 500 and not 400 })
            {
                Screen.ShowNothing();
                return;
            }

            Plan plan;
            try
            {
                plan = denial is null ? planner.Page(current.Match.Target!) : planner.Denied(denial, current.Failed);
            }
            catch (InvalidOperationException cycle)
            {
                denial = current.Fail(current.Match.Target!, cycle);
                continue;
            }

            if (plan.Leaf == Planner.Fallback && denial is { Status: 500, Error: { } error } && AppHandlesErrors)
            {
                ExceptionDispatchInfo.Throw(error);
            }

            if (Request is not { IsLogged: true } again || again.Denial != denial)
            {
                Failures.Log(services, current.Match, denial);
            }

            var frames = planner.Frames(plan);
            var failure = current.Start(frames) ?? await LoadAsync(plan, frames, mayShowLoading && denial is null);
            if (mine != attempt || current.IsAbandoned)
            {
                return;
            }

            if (failure is null)
            {
                await FinishAsync(plan, frames, denial);
                return;
            }

            denial = failure;
        }

        // No browser is there to end a loop of interactive redirects.
        if (++redirects > MostRedirects)
        {
            redirects = 0;
            await PresentAsync(Denial.From(new InvalidOperationException($"{current.Match.Path} is in a loop of redirects."), null), mayShowLoading: false);
            return;
        }

        Navigation.Redirect(this, denial.Url);
    }

    /// <summary>Waits for the loaders from the outside in, so that the outermost failure is the one that shows.</summary>
    private async ValueTask<Denial?> LoadAsync(Plan plan, Frame[] frames, bool mayShowLoading)
    {
        var (current, mine) = (visit!, attempt);
        Task? patience = null;
        for (var i = 0; i < frames.Length && mine == attempt; i++)
        {
            if (frames[i].Run is not { } run)
            {
                continue;
            }

            if (!run.Done.IsCompleted && mayShowLoading && Planner.Loading(frames, i) is var (loading, place)
                && await Task.WhenAny(run.Done, patience ??= Task.Delay(Patience)) != run.Done && mine == attempt && !current.IsAbandoned)
            {
                Screen.ShowLoading(current, plan, [.. frames[..place], new Frame(loading)]);
            }

            await run.Done;
            if (run.Data is null)
            {
                return current.Fail(frames[i].File, run.Error);
            }
        }

        return null;
    }

    private Task FinishAsync(Plan plan, Frame[] frames, Denial? denial)
    {
        if (plan.Leaf.LazyMount is not null)
        {
            return area.Rematch!();
        }

        redirects = 0;
        Screen.ShowOutcome(visit!, plan, frames, denial);
        return Task.CompletedTask;
    }
}
