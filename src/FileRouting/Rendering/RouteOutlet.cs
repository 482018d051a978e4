using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>
/// Shows the outcomes of an <see cref="OutletNavigator"/> in Blazor. The router, an interactive page, a modal and a local
/// router each host one: the host says which route to show and may take over redirects, and its <see cref="OutletKind"/> says the rest.
/// </summary>
internal sealed class RouteOutlet : IOutlet, IDisposable
{
    private readonly Action render;
    private GuardInputWatcher? watcher;

    /// <summary>The index of the first frame that renders after the HTTP response has started, or -1.</summary>
    private int streamsFrom = -1;
    private Task? requestWork;
    private TaskCompletionSource? startedStreaming;

    /// <param name="kind">What kind of place it is.</param>
    /// <param name="services">The host's services.</param>
    /// <param name="isInteractive">Whether the host's renderer is.</param>
    /// <param name="renderMode">The mode that the host is prerendered for, or runs in.</param>
    /// <param name="render">Has the host render again.</param>
    public RouteOutlet(OutletKind kind, IServiceProvider services, bool isInteractive, IComponentRenderMode? renderMode, Action render)
    {
        this.render = render;
        Services = services;
        RenderMode = renderMode;
        Options = new OutletOptions(kind, FallbackPage.File) { IsInteractive = isInteractive };
        Navigator = new OutletNavigator(services, Options, this);
        Renderer = services.GetRequiredService<RendererScope>();
        NavigationManager = services.GetRequiredService<NavigationManager>();
        if (!kind.HandlesNotFound)
        {
            return;
        }

        NavigationManager.OnNotFound += OnNotFound;
        if (isInteractive || Table.HasModals)
        {
            CurrentApp.AttachRenderer(services.GetRequiredService<RouteApp>(), NavigationManager);
        }
    }

    public IServiceProvider Services { get; }

    public IComponentRenderMode? RenderMode { get; }

    public OutletOptions Options { get; }

    public OutletNavigator Navigator { get; }

    public RendererScope Renderer { get; }

    public NavigationManager NavigationManager { get; }

    public OutletKind Kind => Options.Kind;

    public RouteTable Table => Navigator.Catalog.Table;

    public AppHost Host => Navigator.Catalog.Host;

    /// <summary>The HTTP request whose status this outlet decides.</summary>
    public PageRequest? Request => Navigator.Request;

    /// <summary>What is on screen. Null before the first outcome, and when there is nothing to show.</summary>
    public View? View { get; private set; }

    /// <summary>Work that began outside the host's lifecycle, which the renderer must still wait for.</summary>
    public Task? PendingWork { get; private set; }

    /// <summary>Whether it is neither interactive nor being prerendered for a mode.</summary>
    public bool IsStatic => !Options.IsInteractive && RenderMode is null;

    /// <summary>Whether the HTTP response has started.</summary>
    public bool IsStreaming => streamsFrom >= 0;

    public ErrorBoundaries ErrorBoundaries => field ??= new(this);

    /// <summary>Whether an <c>&lt;ErrorBoundary&gt;</c> may be around the host.</summary>
    public bool IsInsideErrorBoundary { get; set; }

    public RenderFragment<AuthenticationState>? NotAuthorized { get; set; }

    /// <summary>Lets the host take over a redirect. It returns whether it did.</summary>
    public Func<string, bool>? OnRedirect { get; set; }

    /// <summary>Lets the host take over when <c>[Authorize]</c> refuses.</summary>
    public Action? OnChallenge { get; set; }

    /// <summary>Lets the host match its location afresh, in a table that may have changed.</summary>
    public Func<Task>? OnRematch { get; set; }

    bool IOutlet.AppHandlesErrors
    {
        get
        {
            if (Request is { IsLastResort: true })
            {
                return false;
            }

            // Middleware can replace a response only until it has started.
            return IsInsideErrorBoundary || (Request is not null && !IsStreaming);
        }
    }

    /// <summary>Shows the page of the HTTP request. The task ends when the response can start.</summary>
    public Task ShowAsync(PageRequest request)
    {
        requestWork = Navigator.ServeAsync(request);
        if (requestWork.IsCompleted)
        {
            return requestWork;
        }

        startedStreaming = new TaskCompletionSource();
        return Task.WhenAny(requestWork, startedStreaming.Task).Unwrap();
    }

    /// <inheritdoc cref="OutletNavigator.NavigateAsync"/>
    public Task ShowAsync(ResolvedRoute route, Func<RouteRun, RouteResult?>? afterGuards = null) =>
        Navigator.NavigateAsync(route, AppAddress.Current(NavigationManager), afterGuards);

    public Task RematchAsync() => OnRematch?.Invoke() ?? ShowAsync(Navigator.Run!.Route);

    /// <summary>From now on, runs the guards again when the user or a query value that they took changes. Call it before the first render.</summary>
    /// <param name="dispatch">Runs work on the renderer's context.</param>
    /// <param name="showAgain">Shows the current route again.</param>
    public void WatchGuardInputs(Func<Action, Task> dispatch, Func<Task> showAgain)
    {
        if (Options.IsInteractive)
        {
            watcher ??= new GuardInputWatcher(this, dispatch, showAgain);
        }
    }

    /// <summary>Has the renderer wait for work, and report its failure.</summary>
    public void Await(Task work)
    {
        if (!work.IsCompletedSuccessfully)
        {
            PendingWork = work;
            render();
        }
    }

    /// <summary>Replaces a view in which a file has thrown, or has found nothing when <paramref name="error"/> is null.</summary>
    public void Fail(View view, ComponentFile file, Exception? error)
    {
        if (view == View && Navigator.Fail(view.Outcome, file, error) is { } result)
        {
            Await(ReplaceAsync(result));
        }
    }

    public void Dispose()
    {
        NavigationManager.OnNotFound -= OnNotFound;
        watcher?.Dispose();
        Navigator.Dispose();
    }

    void IOutlet.Show(Outcome? outcome)
    {
        if (outcome is null)
        {
            Change(null, null);
            return;
        }

        if (outcome.Denied is { } denied)
        {
            ErrorPageParameters.Add(this, outcome, denied);
        }

        // New parameters reach an interactive part only when the frame around it is streamed as a whole.
        var root = IsStatic ? InteractiveParts.Find(outcome.Frames, outcome.Subject, Table) : null;
        var deepestToStream = root?.Index ?? outcome.Frames.Length - 1;
        if (outcome.IsLoading && Request is not null && !IsStreaming)
        {
            (streamsFrom, PendingWork) = (deepestToStream, requestWork);
        }

        var view = new View(this, outcome, previous: View)
        {
            StreamsFrom = outcome.IsLoading ? streamsFrom : Math.Min(streamsFrom, deepestToStream),
            InteractiveRoot = root,
        };
        var replaced = Request is null ? null : View?.FirstFrameReplacedBy(view);
        if (replaced is not null && Renderer.Head.Outlet is { } headOutlet)
        {
            headOutlet.WithoutSections(() => Change(view, replaced));
        }
        else
        {
            Change(view, replaced);
        }

        if (outcome.IsLoading)
        {
            startedStreaming?.TrySetResult();
        }
    }

    int IOutlet.InteractiveLayoutIn(Frame[] frames)
    {
        var index = IsStatic
            ? InteractiveParts.Find(frames, frames[^1].File, Table)?.Index ?? -1
            : Array.FindIndex(frames, frame => frame.File.Id == Options.FirstRendered);
        return index < frames.Length - 1 ? index : -1;
    }

    bool IOutlet.SendsToBrowser(Frame[] frames) =>
        !Options.IsInteractive
        && Array.Exists(frames, frame => frame.Load is not null)
        && (
            IsStatic ? InteractiveParts.Find(frames, frames[^1].File, Table)?.Mode
            : Kind.OwnsDocument ? RenderMode
            : null
        )
            is not (null or InteractiveServerRenderMode);

    void IOutlet.GiveWay(ResolvedRoute? next)
    {
        if (View is { } view)
        {
            view.FrameComponents[Array.FindIndex(view.Frames, frame => frame == view.Leaf || !Outlives(frame, next))]?.Clear();
        }

        if (next is null && Kind.HasOwnLocation)
        {
            Await(RematchAsync());
        }
    }

    void IOutlet.ReloadDocument() => NavigationManager.Refresh(forceReload: true);

    void IOutlet.Redirect(RouteResult.Redirect redirect)
    {
        var url = CurrentApp.UsesHash ? AppAddress.AsHashLink(NavigationManager, redirect.Url) : redirect.Url;
        if (OnRedirect?.Invoke(url) == true)
        {
            return;
        }

        // The server needs to know too: on a POST Blazor goes on to look for the form, and would turn the redirect into a 400.
        Navigator.Scope.PageResult = Navigator.Scope.PageResult with { Result = redirect };
        NavigationManager.NavigateTo(url + InheritedFragment(url), replace: true);
    }

    bool IOutlet.TryChallenge()
    {
        var challenge = OnChallenge;
        challenge?.Invoke();
        return challenge is not null;
    }

    /// <summary>Whether a layout is also around the next route, with the same values, and so keeps its state.</summary>
    private static bool Outlives(Frame layout, ResolvedRoute? next) =>
        next?.File?.FolderKey is { } key
        && (
            layout.File.Folder is not { } folder
            || ((key + "/").StartsWith(folder.Key + "/", StringComparison.OrdinalIgnoreCase) && layout.Key == next.KeyOf(folder))
        );

    /// <summary>A browser takes the fragment of a URL along to where that redirects, and so must an interactive navigation.</summary>
    private string InheritedFragment(string target)
    {
        var isOnTheWay = Options.IsInteractive && Kind.OwnsDocument && Navigator.Shown?.Run != Navigator.Run;
        var address = NavigationManager.Uri;
        return isOnTheWay && !CurrentApp.UsesHash && !target.Contains('#') && address.IndexOf('#') is >= 0 and var start
            ? address[start..]
            : "";
    }

    private void Change(View? view, IFrameComponent? replaced)
    {
        replaced?.Clear();
        View = view;
        render();
    }

    private async Task ReplaceAsync(RouteResult result)
    {
        if (IsStreaming)
        {
            // The render batch that made the failing view must end before that view is disposed.
            await Task.Yield();
        }

        await Navigator.ShowAsync(result, mayShowLoading: false);
    }

    private void OnNotFound(object? sender, NotFoundEventArgs args)
    {
        if (View is not { } view)
        {
            return;
        }

        // Without a path Blazor sends no body. Once it is streaming, it has the browser fetch this one.
        var query = view.Match.Resolved.Query.Where(name => name != PageRequest.NotFoundQuery);
        args.Path = $"{view.Match.Path}{query}{(query.Length == 0 ? '?' : '&')}{PageRequest.NotFoundQuery}";
        if (view.Match.StatusCode != 404)
        {
            Fail(view, view.Leaf.File, null);
        }
    }
}
