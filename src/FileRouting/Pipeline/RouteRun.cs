using System.Security.Claims;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>One pass of a route through the pipeline, for a request or a navigation. Disposing it cancels its guards and its loaders.</summary>
internal sealed class RouteRun(ResolvedRoute route, IServiceProvider services, CancellationToken requestAborted) : IDisposable
{
    private CancellationTokenSource? cancellation;
    private AsyncServiceScope? ownScope;

    public ResolvedRoute Route => route;

    public IServiceProvider Services => services;

    public RouteScope Scope => field ??= services.GetRequiredService<RouteScope>();

    /// <summary>What was in the address bar, whose query the components get whatever the route says.</summary>
    public (string Path, string Query) Address { get; init; } = (route.Path, route.QueryString);

    /// <summary>Whether the server has just rendered the route, so that its word counts on WebAssembly.</summary>
    public bool WasRenderedByServer { get; init; }

    public RouteOperation Operation { get; init; }

    /// <summary>Null for a route with no guard.</summary>
    public GuardValues? GuardValues { get; set; }

    /// <summary>What each <c>Check</c> has returned for this user and these values. One that is here is not called again. Null to keep none.</summary>
    public Dictionary<GuardFile, Task<object?>>? Answers { get; init; }

    public IRouteTrace? Trace { get; set; }

    /// <summary>What its loaders and its action are called with.</summary>
    public Caller Caller =>
        new(route.Match, User, ownScope?.ServiceProvider ?? services, Token)
        {
            Operation = Operation,
            Guards = GuardValues,
            Answers = Answers,
            Trace = Trace,
        };

    /// <summary>Null until the user is known.</summary>
    public ClaimsPrincipal User { get; set; } = null!;

    public bool HasVerdict { get; set; }

    public bool HasPassedGuards { get; set; }

    /// <summary>What its guards leave in the scope's services.</summary>
    public ScopedCheck[] ScopedChecks =>
        HasLeftScope || ownScope is not null || route.Guards.Length == 0
            ? []
            : field ??= ScopedCheck.Of(route, services.GetRequiredService<ServiceLifetimes>());

    /// <summary>Whether it has been left out, or taken off the screen, for a route of another team.</summary>
    public bool HasLeftScope { get; private set; }

    /// <summary>The deepest folder whose guards have passed.</summary>
    public Folder? AllowedFolder { get; set; }

    /// <summary>The files that have thrown or found nothing. They are not shown again in this run.</summary>
    public List<ComponentFile> FailedFiles => field ??= [];

    public LoaderStep Loaders => field ??= new(this);

    public bool IsDisposed { get; private set; }

    /// <summary>Whether the user has gone elsewhere, or has hung up.</summary>
    public bool IsAbandoned => IsDisposed || requestAborted.IsCancellationRequested;

    public CancellationToken Token =>
        IsDisposed
            ? new CancellationToken(canceled: true)
            : (cancellation ??= CancellationTokenSource.CreateLinkedTokenSource(requestAborted)).Token;

    /// <summary>The rest of this run, for one render. A request may render twice, in a new scope, and a stale page renders after its request.</summary>
    public RouteRun ContinueIn(IServiceProvider scope, CancellationToken aborted) =>
        new(route, scope, aborted)
        {
            User = User,
            HasVerdict = HasVerdict,
            Operation = Operation,
            GuardValues = GuardValues,
            Trace = Trace,
        };

    public bool HasSameUser(RouteRun other) => UserIdentity.AreSame(other.User, User);

    /// <summary>Notes that a file has thrown, or that it has found nothing when <paramref name="error"/> is null.</summary>
    public RouteResult Fail(ComponentFile file, Exception? error)
    {
        // The loaders of a data request fail side by side.
        lock (this)
        {
            FailedFiles.Add(file);
        }

        return error switch
        {
            null => new RouteResult.Refuse(404, AllowedFolder),
            NavigationException redirect => new RouteResult.Redirect(redirect.Location),
            _ => RouteResult.From(error, AllowedFolder),
        };
    }

    /// <summary>Gives its guards, its loaders and its action services that no other route shares.</summary>
    public void UseOwnScope(ClaimsPrincipal user)
    {
        ownScope = services.CreateAsyncScope();
        ownScope.Value.ServiceProvider.GetRequiredService<RouteScope>().HttpContext = Scope.HttpContext;
        var provider =
            ownScope.Value.ServiceProvider.GetService<AuthenticationStateProvider>() as IHostEnvironmentAuthenticationStateProvider;
        provider?.SetAuthenticationState(Task.FromResult(new AuthenticationState(user)));
    }

    public void LeaveScope()
    {
        HasLeftScope = true;
        Loaders.Forget();
    }

    public void Dispose()
    {
        if (!IsDisposed)
        {
            IsDisposed = true;
            cancellation?.Cancel();
            cancellation?.Dispose();
            _ = ownScope?.DisposeAsync().AsTask();
        }
    }
}
