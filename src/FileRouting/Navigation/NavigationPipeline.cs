using System.Runtime.ExceptionServices;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Navigation;

/// <summary>
/// Takes one outlet from a match to an outcome: guards, then loaders, then the page or whatever must stand in for it.
/// It renders nothing itself.
/// </summary>
internal sealed class NavigationPipeline(IServiceProvider services, OutletOptions options, IOutlet outlet) : IDisposable
{
    private const int MaxRedirects = 20;

    /// <summary>How long a loader may take before <c>_Loading</c> shows.</summary>
    private static readonly TimeSpan LoadingDelay = TimeSpan.FromMilliseconds(150);

    private readonly IServerRoutes? server = services.GetService<IServerRoutes>();

    /// <summary>Counts the attempts to reach an outcome. One that finds a higher number after a wait has been overtaken, and stops.</summary>
    private int latestAttempt;
    private int redirectsInARow;
    private bool hasJoinedScope;

    public RouteCatalog Catalog { get; } =
        services.GetService<RouteCatalog>()
        ?? throw new InvalidOperationException("File routing is not set up. In Program.cs, add: builder.Services.AddFileRouting();");

    public RouteScope Scope { get; } = services.GetRequiredService<RouteScope>();

    /// <summary>The latest navigation, which may not have an outcome yet.</summary>
    public RouteNavigation? Navigation { get; private set; }

    /// <summary>The last outcome that the outlet was given.</summary>
    public Outcome? Shown { get; private set; }

    /// <summary>Whether <see cref="Shown"/> is the final outcome of the latest navigation.</summary>
    public bool IsSettled => Shown is { IsLoading: false, Navigation.IsDisposed: false } && Shown.Navigation == Navigation;

    /// <summary>The HTTP request whose status this outlet decides.</summary>
    public PageRequest? Request => options.Kind.OwnsDocument ? Scope.Request : null;

    /// <summary>False for a panel and for a modal, which an interactive part may also show.</summary>
    private bool IsPage => !options.Kind.IsInsideAnotherPage && Navigation?.Match.Target?.Kind != FileKind.Modal;

    /// <summary>Serves an HTTP request, whose guards the server has run.</summary>
    public Task ServeAsync(PageRequest request)
    {
        Navigation = new RouteNavigation(request.Match, services, request.Aborted) { User = request.User };
        Record(request.Match);
        JoinScope(request.Match);
        return ResolveAsync(request.Denial, request.MayStream);
    }

    /// <summary>Goes to a match that no middleware has guarded, and cancels the navigation before it.</summary>
    /// <param name="match">The route to show.</param>
    /// <param name="address">What is in the address bar.</param>
    /// <param name="afterGuards">Called once the guards have passed, to supply data that is known already. It may still deny.</param>
    public async Task NavigateAsync(
        RouteMatch match,
        (string Path, string Query) address,
        Func<RouteNavigation, Denial?>? afterGuards = null
    )
    {
        CurrentApp.FollowRenderer();
        Navigation?.Dispose();
        latestAttempt++;
        var navigation = Navigation = new RouteNavigation(match, services, Scope.Request?.Aborted ?? default)
        {
            Address = address,
            WasRenderedByServer = options.Kind == OutletKind.InteractivePart,
        };
        Record(match);
        JoinScope(match);
        var ofApp = AppAuthorizationFor(match);
        Scope.Request?.HasGuardedPart |= match.Target?.IsGuarded == true || ofApp.Length > 0;
        try
        {
            await navigation.FindUserAsync();
            if (navigation.IsAbandoned || !TryTakeScope(navigation))
            {
                return;
            }

            var denial = match.HasMoved
                ? RedirectToMainUrl(match)
                : await navigation.RunGuardsAsync(ofApp, IsPage ? [] : RoutesOnScreen(except: this));
            if (navigation.IsAbandoned)
            {
                return;
            }

            if (denial is { IsUnauthorized: true } && outlet.TryChallenge())
            {
                return;
            }

            navigation.KeepDataOf(Shown);
            await ResolveAsync(denial ?? afterGuards?.Invoke(navigation), mayShowLoading: options.IsInteractive);
        }
        catch (Exception) when (navigation.IsAbandoned)
        {
            // The user has gone elsewhere, and a guard has noticed.
        }
    }

    /// <summary>What the app's conventions ask of a match that no middleware has seen.</summary>
    public object[] AppAuthorizationFor(RouteMatch match)
    {
        if (server is null)
        {
            return [];
        }

        return options.Kind.IsInsideAnotherPage ? server.AuthorizationInsideAnotherPage(match) : server.AuthorizationInCircuit(match);
    }

    /// <summary>Runs the loaders of the page that is shown again, and for a modal then those of the page behind it.</summary>
    public async Task ReloadAsync()
    {
        // The old page stays on screen, and may ask, while the guards of a newer navigation run or after they have refused.
        if (Shown is not { IsPage: true } || Shown.Navigation != Navigation)
        {
            return;
        }

        Navigation.ForgetData();
        await ResolveAsync(null, mayShowLoading: false);
        await (options.ReloadPageBehind?.Invoke() ?? Task.CompletedTask);
    }

    /// <summary>
    /// Notes that a file of an outcome has thrown as it rendered, or has found nothing when <paramref name="error"/> is null.
    /// Returns the denial for <see cref="ResolveAsync"/>, or null when there is nothing to do about it.
    /// </summary>
    public Denial? Fail(Outcome outcome, RouteFile file, Exception? error)
    {
        // An outcome that is already on its way out may still throw: NavigationManager.NotFound() does not stop its page,
        // and Blazor hands a new query to the old page.
        if (outcome.Navigation != Navigation || Navigation.FailedFiles.Contains(file) || file == options.BuiltInPage)
        {
            return null;
        }

        return Navigation.Fail(file, error);
    }

    /// <summary>Finds the outcome of the latest navigation. Each failure on the way leads to the next page that could stand in.</summary>
    /// <param name="denial">Null to start from the page itself.</param>
    /// <param name="mayShowLoading">Whether a slow loader of the page brings its <c>_Loading</c>.</param>
    public async Task ResolveAsync(Denial? denial, bool mayShowLoading)
    {
        CurrentApp.FollowRenderer();
        var navigation = Navigation!;
        var attempt = ++latestAttempt;
        var planner = new FramePlanner(Catalog.Table, options, navigation.Match.MatchedLocale);
        navigation.AllowedFolder = denial is null ? navigation.Match.Target!.Folder : denial.AllowedFolder;
        while (denial?.Url is null)
        {
            if (options.Kind.HidesRefusals && denial is { Status: < 500 and not 400 })
            {
                Show(null);
                return;
            }

            Plan plan;
            try
            {
                plan = denial is null ? planner.ForPage(navigation.Match.Target!) : planner.ForDenial(denial, navigation.FailedFiles);
            }
            catch (InvalidOperationException layoutCycle)
            {
                denial = navigation.Fail(navigation.Match.Target!, layoutCycle);
                continue;
            }

            ReportOrRethrow(plan, denial);
            var frames = planner.FramesOf(plan);
            var failure = navigation.Start(frames) ?? await WaitForLoadersAsync(plan, frames, isPage: denial is null, mayShowLoading);
            if (attempt != latestAttempt || navigation.IsAbandoned)
            {
                return;
            }

            failure ??= outlet.SendsToBrowser(frames) ? navigation.PackData(frames) : null;
            if (failure is null)
            {
                await FinishAsync(plan, frames, denial);
                return;
            }

            denial = failure;
        }

        await RedirectAsync(denial);
    }

    /// <summary>The guarded routes that the scope's outlets show or are about to show, with the page last.</summary>
    public RouteNavigation[] RoutesOnScreen(NavigationPipeline? except = null) =>
        [
            .. Scope
                .GuardedOutlets.Where(other => other != except)
                .OrderBy(other => other.IsPage)
                .SelectMany(other => new[] { other.Shown?.Navigation, other.Navigation is { IsDisposed: false } next ? next : null })
                .OfType<RouteNavigation>()
                .Where(route => route.User is not null)
                .Distinct(),
        ];

    public void Dispose()
    {
        Navigation?.Dispose();
        if (hasJoinedScope)
        {
            Scope.GuardedOutlets.Remove(this);
        }
    }

    private void JoinScope(RouteMatch match)
    {
        if (!hasJoinedScope && match.Target?.Folder?.AllGuards.Length > 0)
        {
            hasJoinedScope = true;
            Scope.GuardedOutlets.Add(this);
        }
    }

    /// <summary>
    /// One scope cannot serve two teams. So before a page's guards run, whatever is on screen for another team is taken off it.
    /// A modal or a panel never displaces anything but its own last route: it is left out, and then this returns false.
    /// </summary>
    private bool TryTakeScope(RouteNavigation navigation)
    {
        if (navigation.ScopedChecks.Length == 0)
        {
            return true;
        }

        var clashes = RoutesOnScreen(except: this).Select(other => ScopedCheck.FindClash(other.ScopedChecks, navigation.ScopedChecks));
        if (!IsPage && clashes.FirstOrDefault(clash => clash is not null) is { } cause)
        {
            FailureLog.WriteLeftOut(services, navigation.Match, cause);
            navigation.Dispose();
            Show(null);
            return false;
        }

        foreach (var other in IsPage ? [.. Scope.GuardedOutlets] : new[] { this })
        {
            other.GiveWayTo(navigation);
        }

        return true;
    }

    private void GiveWayTo(RouteNavigation next)
    {
        var clashing = new[] { Shown?.Navigation, Navigation }.OfType<RouteNavigation>().Where(Clashes).ToList();
        foreach (var route in clashing)
        {
            route.Dispose();
            route.ScopedChecks = [];
            route.ForgetData();
        }

        if (clashing.Count > 0)
        {
            outlet.GiveWay(Navigation == next ? next.Match : null);
        }

        bool Clashes(RouteNavigation own) =>
            (ScopedCheck.FindClash(own.ScopedChecks, next.ScopedChecks) ?? ScopedCheck.FindClash(next.ScopedChecks, own.ScopedChecks))
                is not null
            && own != next;
    }

    private static Denial RedirectToMainUrl(RouteMatch match) =>
        match.MovedTo is { } url ? new Denial(302, null, url) : new Denial(404, null);

    private void Record(RouteMatch match)
    {
        if (options.Kind.OwnsDocument)
        {
            server?.RecordNavigation(match, Scope);
        }
    }

    private void ReportOrRethrow(Plan plan, Denial? denial)
    {
        if (plan.Leaf == options.BuiltInPage && denial?.Failure is { } error && outlet.AppHandlesErrors)
        {
            ExceptionDispatchInfo.Throw(error);
        }

        var isLogged = Request is { IsLogged: true } && Request.Denial == denial;
        if (!isLogged)
        {
            FailureLog.Write(services, Navigation!.Match, denial);
        }
    }

    /// <summary>Waits from the outside in, so that the outermost failure is the one that shows. Null when every loader has data.</summary>
    private async ValueTask<Denial?> WaitForLoadersAsync(Plan plan, Frame[] frames, bool isPage, bool mayShowLoading)
    {
        var navigation = Navigation!;
        var attempt = latestAttempt;
        Task? delay = null;
        for (var i = 0; i < frames.Length && attempt == latestAttempt; i++)
        {
            if (frames[i].Load is not { } load)
            {
                continue;
            }

            if (isPage && mayShowLoading && !load.Done.IsCompleted && LoadingFor(frames, i) is var (loading, index))
            {
                var isSlow =
                    await Task.WhenAny(load.Done, delay ??= Task.Delay(navigation.AwaitsServer ? TimeSpan.Zero : LoadingDelay))
                    != load.Done;
                if (isSlow && attempt == latestAttempt && !navigation.IsAbandoned)
                {
                    var frame = new Frame(loading.In(navigation.Match.MatchedLocale));
                    navigation.Start([frame]);
                    Show(OutcomeOf(plan, [.. frames[..index], frame], denial: null));
                }
            }

            await load.Done;
            if (isPage && load.Refusal is { } refusal)
            {
                return FollowServer(refusal);
            }

            if (load.Data is null)
            {
                return navigation.Fail(frames[i].File, load.Error);
            }
        }

        return null;
    }

    /// <summary>An interactive layout stays on screen, with its state, while the next page inside it loads.</summary>
    private (RouteFile File, int Index)? LoadingFor(Frame[] frames, int slow)
    {
        if (FramePlanner.LoadingFor(frames, slow) is not var (loading, index))
        {
            return null;
        }

        var kept = outlet.InteractiveLayoutIn(frames);
        if (slow > kept)
        {
            return (loading, Math.Max(index, kept + 1));
        }

        return Request is { IsEnhanced: false } ? (loading, index) : null;
    }

    /// <summary>Reloading cannot help a LocalRouter, and on a page that has just loaded it would loop. Show a refusal or an error instead.</summary>
    private Denial FollowServer(Denial refusal)
    {
        if (!refusal.ForcesLoad || refusal == ServerLoad.UserChanged || !(options.Kind.HasOwnLocation || Scope.State.Current is null))
        {
            return refusal;
        }

        var unanswered = new InvalidOperationException($"The server did not answer the request for the data of {Navigation!.Match.Path}.");
        return refusal.IsUnauthorized ? new Denial(401, null) : Denial.From(unanswered, Navigation.AllowedFolder);
    }

    private Task FinishAsync(Plan plan, Frame[] frames, Denial? denial)
    {
        if (plan.Leaf.LazyMount is not null)
        {
            return outlet.RematchAsync();
        }

        redirectsInARow = 0;
        var outcome = OutcomeOf(plan, frames, denial);
        Request?.Status = outcome.Match.StatusCode;
        Show(outcome);
        return Task.CompletedTask;
    }

    private Task RedirectAsync(Denial redirect)
    {
        // No browser is there to end a loop of interactive redirects.
        if (++redirectsInARow > MaxRedirects)
        {
            redirectsInARow = 0;
            var loop = new InvalidOperationException($"{Navigation!.Match.Path} is in a loop of redirects.");
            return ResolveAsync(Denial.From(loop, null), mayShowLoading: false);
        }

        outlet.Redirect(redirect);
        return Task.CompletedTask;
    }

    private Outcome OutcomeOf(Plan plan, Frame[] frames, Denial? denial)
    {
        var status = denial switch
        {
            null => 200,

            // Nobody was challenged, so to the user it is a refusal.
            { IsUnauthorized: true } => 403,
            _ => denial.Status,
        };
        var shownFile = plan.Leaf == options.BuiltInPage ? null : plan.Leaf;
        var data = denial is null && frames[^1].File == plan.Leaf ? frames[^1].Load?.Data : null;
        return new Outcome(
            Navigation!,
            frames,
            Navigation!.Match.ForComponents(shownFile, status, data, plan.Layouts, ReloadAsync),
            denial
        );
    }

    private void Show(Outcome? outcome)
    {
        Shown = outcome;
        Request?.Shown = outcome;
        outlet.Show(outcome);
    }
}
