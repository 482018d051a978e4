using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>
/// One reason to run a route: to render it, to prefetch it, to send its data or to call its handler. It tells the
/// <see cref="RoutePipeline"/> who is asking, and does what is left when the guards have spoken. The defaults suit an interactive renderer.
/// </summary>
internal abstract class Operation
{
    /// <summary>The routes that stay on screen beside a modal or a panel, and share its services, with the page last. Empty for a page.</summary>
    public virtual RouteRun[] Neighbours => [];

    /// <summary>Sets the culture for the guards, the loaders and all that follows them.</summary>
    public virtual void UseCulture(ResolvedRoute route) => CurrentApp.FollowRenderer();

    /// <summary>What <c>/_routes/recent</c> calls it where it is no part of a request.</summary>
    public virtual string Name => "navigation";

    /// <summary>Null while nobody listens.</summary>
    public virtual IRouteTrace? BeginTrace(RouteRun run) => run.Services.GetService<IServerRoutes>()?.BeginTrace(run, Name);

    public virtual async ValueTask<Authorizer> FindUserAsync(RouteRun run)
    {
        var user = await UserIdentity.FindAsync(run.Services);
        return BrowserAuthorizer.IsNeededFor(run) ? new BrowserAuthorizer(run, user) : new Authorizer(run.Services, user);
    }

    /// <summary>What the app's conventions and its fallback policy require. It is checked before any guard.</summary>
    public abstract object[] AppAuthorization(ResolvedRoute route);

    /// <summary>What the page or the handler requires itself. It is checked after every guard.</summary>
    public virtual object[] OwnAuthorization(ResolvedRoute route) => (route.File as ComponentFile)?.Facts.Authorization ?? [];

    /// <summary>Called just before guards run that may write to scoped services.</summary>
    public virtual void MakeRoomFor(RouteRun run) { }

    /// <summary>Acts on what the guards have said. It gets any data that it needs from <see cref="RoutePipeline.LoadAsync"/>.</summary>
    public abstract Task CompleteAsync(RouteRun run, RouteResult verdict);
}
