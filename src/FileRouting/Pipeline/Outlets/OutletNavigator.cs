using System.Runtime.ExceptionServices;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>
/// Takes one outlet from route to route. It sends each through the <see cref="RoutePipeline"/>, and turns the result into an
/// <see cref="Outcome"/>: the page, or whatever must stand in for it. It renders nothing itself.
/// </summary>
internal sealed class OutletNavigator(IServiceProvider services, OutletOptions options, IOutlet outlet) : IDisposable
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

    public OutletOptions Options => options;

    public IOutlet Outlet => outlet;

    /// <summary>The latest run, which may not have an outcome yet.</summary>
    public RouteRun? Run { get; private set; }

    /// <summary>The last outcome that the outlet was given.</summary>
    public Outcome? Shown { get; private set; }

    /// <summary>Whether <see cref="Shown"/> is the final outcome of the latest run.</summary>
    public bool IsSettled => Shown is { IsLoading: false, Run.IsDisposed: false } && Shown.Run == Run;

    /// <summary>The HTTP request whose status this outlet decides.</summary>
    public PageRequest? Request => options.Kind.OwnsDocument ? Scope.Request : null;

    /// <summary>False for a panel and for a modal, which an interactive part may also show.</summary>
    public bool ShowsPage => !options.Kind.IsInsideAnotherPage && Run?.Route.File is not ModalFile;

    /// <summary>The run that is on screen, and the one that is on its way.</summary>
    public IEnumerable<RouteRun> ActiveRuns =>
        new[] { Shown?.Run, Run is { IsDisposed: false, User: not null } ? Run : null }.OfType<RouteRun>().Distinct();

    /// <summary>Shows the page of an HTTP request, whose guards have run.</summary>
    public Task ServeAsync(PageRequest request)
    {
        Hold(request);
        return ShowAsync(request.Verdict, request.MayStream);
    }

    /// <summary>Takes the page of an HTTP request without loading it, so that its guards still keep the scope from a modal of another tenant.</summary>
    public void Hold(PageRequest request) => Begin(request.Run.ContinueIn(services, request.Aborted));

    /// <summary>Goes to a route that no middleware has guarded, and cancels the run before it.</summary>
    /// <param name="route">The route to show.</param>
    /// <param name="address">What is in the address bar.</param>
    /// <param name="afterGuards">Called once the guards have passed, to supply data that is known already. It may still deny.</param>
    public async Task NavigateAsync(
        ResolvedRoute route,
        (string Path, string Query) address,
        Func<RouteRun, RouteResult?>? afterGuards = null
    )
    {
        var run = new RouteRun(route, services, Scope.Request?.Aborted ?? default)
        {
            Address = address,
            Operation = Scope.Request?.Run.Operation ?? RouteOperation.Read,
            WasRenderedByServer = options.Kind == OutletKind.InteractivePart,
        };
        Begin(run);
        await RunAsync(run, new Navigation(this, outlet, afterGuards));
    }

    /// <summary>What the app's conventions ask of a route that no middleware has seen.</summary>
    public object[] AppAuthorization(ResolvedRoute route) =>
        (options.Kind.IsInsideAnotherPage ? server?.AuthorizationInsideAnotherPage(route) : server?.AuthorizationInCircuit(route)) ?? [];

    /// <summary>Runs the loaders of the page that is shown again, and for a modal then those of the page behind it.</summary>
    public Task ReloadAsync() => ReloadAsync(afterAction: false, received: null);

    /// <inheritdoc cref="ReloadAsync()"/>
    /// <param name="afterAction">Whether an action has run, which may have changed what the guards say.</param>
    /// <param name="received">The new data of the loaders that stay on the server.</param>
    public async Task ReloadAsync(bool afterAction, ServerAnswer? received)
    {
        // The old page stays on screen, and may ask, while the guards of a newer run are running or after they have refused.
        if (Shown is null || Shown.Run != Run || !(Shown.IsPage || (afterAction && IsSettled)))
        {
            return;
        }

        Run.Loaders.Forget();
        if (!Shown.IsPage)
        {
            // The action was a layout's, around an error or not-found page.
            await outlet.RematchAsync();
            return;
        }

        Run.Loaders.Received = received;
        var hasGuardValues = Array.Exists(Run.Route.Guards, covering => covering.Guard.ValueType is not null);
        await (
            afterAction || hasGuardValues
                ? RunAsync(Run, new Navigation(this, outlet, null) { IsReload = true })
                : ShowAsync(RouteResult.Allowed, mayShowLoading: false)
        );
        await (options.ReloadPageBehind?.Invoke() ?? Task.CompletedTask);
    }

    /// <summary>
    /// Notes that a file of an outcome has thrown as it rendered, or has found nothing when <paramref name="error"/> is null.
    /// Returns the result for <see cref="ShowAsync"/>, or null when there is nothing to do about it.
    /// </summary>
    public RouteResult? Fail(Outcome outcome, ComponentFile file, Exception? error) =>
        // An outcome that is already on its way out may still throw: NavigationManager.NotFound() does not stop its page,
        // and Blazor hands a new query to the old page.
        outcome.Run != Run
        || Run.FailedFiles.Contains(file)
        || file == options.BuiltInPage
            ? null
            : Run.Fail(file, error);

    /// <summary>Shows a result of the latest run. Each failure on the way leads to the next page that could stand in.</summary>
    /// <param name="result">What the guards have said, or why the page that was shown has failed.</param>
    /// <param name="mayShowLoading">Whether a slow loader of the page brings its <c>_Loading</c>.</param>
    public async Task ShowAsync(RouteResult result, bool mayShowLoading)
    {
        CurrentApp.FollowRenderer();
        var (run, attempt) = (Run!, ++latestAttempt);
        var planner = new FramePlanner(run.Route, options);
        run.AllowedFolder = result is RouteResult.Denied first ? first.AllowedFolder : run.Route.File?.Folder;
        while (result is RouteResult.Show or RouteResult.Denied)
        {
            var denied = result as RouteResult.Denied;
            if (run.HasLeftScope || (options.Kind.HidesRefusals && IsRefusalOfUser(denied)))
            {
                Show(null);
                return;
            }

            FramePlan plan;
            try
            {
                plan = denied is null ? planner.ForPage() : planner.ForDenial(denied, run.FailedFiles);
            }
            catch (InvalidOperationException layoutCycle)
            {
                result = run.Fail((ComponentFile)run.Route.File!, layoutCycle);
                continue;
            }

            ReportOrRethrow(plan, result);
            var frames = planner.FramesOf(plan);

            // TempData is saved in a cookie once the page has rendered, which is too late for a response that has begun to stream.
            var mustWait = !mayShowLoading || (!options.IsInteractive && Array.Exists(frames, frame => frame.File.Facts.UsesTempData));
            var loading = denied is null && !mustWait ? ShowLoadingWhenSlow(planner, plan, frames) : null;
            var loaded = await RoutePipeline.LoadAsync(run, frames, isStandIn: denied is not null, loading);
            if (attempt != latestAttempt || run.IsAbandoned)
            {
                return;
            }

            result = loaded is RouteResult.Show && outlet.SendsToBrowser(frames) ? run.Loaders.Pack(frames) : WithoutUselessReload(loaded);
            if (result is RouteResult.Show)
            {
                await FinishAsync(plan, frames, denied);
                return;
            }
        }

        await LeaveAsync(result);
    }

    /// <summary>Takes its routes off the screen if the guards of another are about to change the services that they use.</summary>
    public void GiveWayTo(RouteRun next)
    {
        var clashing = ActiveRuns.Where(own => own != next && ScopedCheck.ClashEitherWay(own.ScopedChecks, next.ScopedChecks)).ToList();
        foreach (var own in clashing)
        {
            own.LeaveScope();
            own.Dispose();
        }

        if (clashing.Count > 0)
        {
            outlet.GiveWay(Run == next ? next.Route : null);
        }
    }

    public void Dispose()
    {
        Run?.Dispose();
        if (options.IsInteractive)
        {
            Scope.InteractiveOutlets.Remove(this);
        }

        if (hasJoinedScope)
        {
            Scope.GuardedOutlets.Remove(this);
        }
    }

    private static async Task RunAsync(RouteRun run, Navigation navigation)
    {
        try
        {
            await RoutePipeline.RunAsync(run, navigation);
        }
        catch (Exception) when (run.IsAbandoned)
        {
            // The user has gone elsewhere, and a guard has noticed.
        }
    }

    /// <summary>A bad query or a fault is worth telling of. A route that is forbidden or not found is simply not there for this user.</summary>
    private static bool IsRefusalOfUser(RouteResult.Denied? denied) => denied is { Status: > 400 and < 500 };

    private void Begin(RouteRun run)
    {
        if (Run is null && options.IsInteractive)
        {
            Scope.InteractiveOutlets.Add(this);
        }

        Run?.Dispose();
        (Run, latestAttempt) = (run, latestAttempt + 1);
        if (options.Kind.OwnsDocument)
        {
            server?.RecordNavigation(run.Route, Scope);
        }

        if (!hasJoinedScope && run.Route.Guards.Length > 0)
        {
            hasJoinedScope = true;
            Scope.GuardedOutlets.Add(this);
        }
    }

    private void ReportOrRethrow(FramePlan plan, RouteResult result)
    {
        if (plan.Leaf == options.BuiltInPage && result is RouteResult.Fail failure && outlet.AppHandlesErrors)
        {
            ExceptionDispatchInfo.Throw(failure.Cause);
        }

        if (Request is not { IsLogged: true } || Request.Verdict != result)
        {
            FailureLog.Write(Run!, result);
        }
    }

    /// <summary>What to do before waiting for the loader of a frame: show the nearest <c>_Loading</c>, once the delay is over.</summary>
    private Func<int, Task> ShowLoadingWhenSlow(FramePlanner planner, FramePlan plan, Frame[] frames)
    {
        var (run, attempt) = (Run!, latestAttempt);
        Task? delay = null;
        return async slow =>
        {
            if (LoadingFor(planner, frames, slow) is not var (loading, index))
            {
                return;
            }

            delay ??= Task.Delay(run.Loaders.AwaitsServer ? TimeSpan.Zero : LoadingDelay);
            if (await Task.WhenAny(frames[slow].Load!.Done, delay) == delay && attempt == latestAttempt && !run.IsAbandoned)
            {
                var frame = new Frame(loading, run.Route);
                _ = RoutePipeline.LoadAsync(run, [frame]).AsTask();
                Show(OutcomeOf(plan, [.. frames[..index], frame], denied: null));
            }
        };
    }

    /// <summary>An interactive layout stays on screen, with its state, while the next page inside it loads.</summary>
    private (ComponentFile File, int Index)? LoadingFor(FramePlanner planner, Frame[] frames, int slow)
    {
        if (planner.LoadingFor(frames, slow) is not var (loading, index))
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
    private RouteResult WithoutUselessReload(RouteResult result) =>
        result switch
        {
            _ when !options.Kind.HasOwnLocation && Scope.State.Current is not null => result,
            RouteResult.Reload { Cause: ReloadCause.Challenged } => new RouteResult.Challenge(null),
            RouteResult.Reload { Cause: ReloadCause.NoAnswer } => new RouteResult.Fail(
                new InvalidOperationException($"The server did not answer the request for the data of {Run!.Route.Path}."),
                Run.AllowedFolder
            ),
            _ => result,
        };

    private Task FinishAsync(FramePlan plan, Frame[] frames, RouteResult.Denied? denied)
    {
        if (plan.Leaf is PageFile { LazyMount: not null })
        {
            return outlet.RematchAsync();
        }

        redirectsInARow = 0;
        Show(OutcomeOf(plan, frames, denied));
        return Task.CompletedTask;
    }

    /// <summary>Follows a redirect, or loads the document again.</summary>
    private Task LeaveAsync(RouteResult result)
    {
        // No browser is there to end a loop of interactive redirects.
        if (++redirectsInARow > MaxRedirects)
        {
            redirectsInARow = 0;
            var loop = new InvalidOperationException($"{Run!.Route.Path} is in a loop of redirects.");
            return ShowAsync(new RouteResult.Fail(loop, null), mayShowLoading: false);
        }

        if (result is RouteResult.Redirect redirect)
        {
            outlet.Redirect(redirect);
        }
        else
        {
            outlet.ReloadDocument();
        }

        return Task.CompletedTask;
    }

    private Outcome OutcomeOf(FramePlan plan, Frame[] frames, RouteResult.Denied? denied)
    {
        var match = new RouteMatch(Run!.Route)
        {
            Shown = plan.Leaf == options.BuiltInPage ? null : plan.Leaf,
            StatusCode = denied?.Status ?? 200,
            Data = denied is null && frames[^1].File == plan.Leaf ? frames[^1].Load?.Data : null,
            Layouts = plan.Layouts,
            Frames = frames,
            IsModal = options.Kind == OutletKind.PageAsModal || Run.Route.File is ModalFile,
            Reload = ReloadAsync,
        };
        return new Outcome(Run, frames, match, denied);
    }

    private void Show(Outcome? outcome)
    {
        Shown = outcome;
        if (Request is not null)
        {
            Scope.PageResult = Scope.PageResult with { Result = outcome?.Denied ?? (RouteResult)RouteResult.Allowed, Shown = outcome };
        }

        outlet.Show(outcome);
    }
}
