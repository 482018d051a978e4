using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>
/// Gathers the questions of one render into one <see cref="IAccessCheck"/>. Over HTTP a render is the whole page. Anywhere else it lasts
/// while each question follows the last without a pause, so that a circuit never gets an old answer.
/// </summary>
internal sealed class AccessScope : IDisposable
{
    private readonly Lock gate = new();
    private readonly IServiceProvider services;
    private readonly RouteScope scope;
    private readonly AuthenticationStateProvider? authentication;
    private Batch? current;

    public AccessScope(IServiceProvider services, RouteScope scope)
    {
        (this.services, this.scope) = (services, scope);
        authentication = services.GetService<AuthenticationStateProvider>();
        authentication?.AuthenticationStateChanged += OnUserChanged;
    }

    /// <summary>Raised on any thread when the answers so far are another user's.</summary>
    public event Action? UserChanged;

    public async Task<bool> AllowsAsync(string url)
    {
        CurrentApp.FollowRenderer();
        scope.PageResult = scope.PageResult with { HasGuardedPart = true };
        Batch batch;
        lock (gate)
        {
            batch = current ??= new Batch(new(BeginAsync));
            batch.OpenQuestions++;
        }

        try
        {
            var check = await batch.Check.Value;
            if (!UriText.TryRead(check.BaseUri, url, out var target))
            {
                return false;
            }

            return !IsOfThisSite(target, check.BaseUri)
                || (Locate(target, check.BaseUri) is var (path, query) && await check.AllowsAsync(path, query));
        }
        finally
        {
            _ = LeaveAsync(batch);
        }
    }

    public void Dispose()
    {
        authentication?.AuthenticationStateChanged -= OnUserChanged;
        _ = Interlocked.Exchange(ref current, null)?.EndAsync();
    }

    /// <summary>A link that lacks the base path is still the app's, as it is for a request.</summary>
    private static (string Path, string Query)? Locate(Uri target, Uri baseUri) =>
        AppAddress.Split(target.PathAndQuery + target.Fragment, baseUri.AbsolutePath.TrimEnd('/'))
        ?? AppAddress.Split(target.PathAndQuery, "");

    /// <summary>Behind a proxy the app may know itself by another scheme or port than its users do, so only the host counts.</summary>
    private bool IsOfThisSite(Uri target, Uri baseUri) =>
        target.Host.Length > 0
        && target.Scheme != Uri.UriSchemeMailto
        && (target.Host == baseUri.Host || target.Host == services.GetRequiredService<RouteCatalog>().Host.SiteUrl?.Host);

    private async Task<IAccessCheck> BeginAsync()
    {
        if (services.GetService<IServerAccess>() is { } server)
        {
            return await server.BeginAsync(services);
        }

        var manager = services.GetRequiredService<NavigationManager>();
        return services.GetRequiredService<RouteCatalog>().Host.HasServer
            ? new RemoteAccessCheck(services, manager)
            : new AccessCheck(services, await UserIdentity.FindAsync(services), new Uri(manager.BaseUri));
    }

    private async Task LeaveAsync(Batch batch)
    {
        // The caller goes on first, and may ask again at once.
        await Task.Yield();
        lock (gate)
        {
            if (--batch.OpenQuestions > 0 || (batch == current && scope.Request is not null))
            {
                return;
            }

            current = batch == current ? null : current;
        }

        await batch.EndAsync();
    }

    private void OnUserChanged(Task<AuthenticationState> state)
    {
        lock (gate)
        {
            // Some providers announce the user whenever they are asked, and the asking would then never end.
            if (scope.Request is not null || current is { HasBegun: false })
            {
                return;
            }

            current = null;
        }

        UserChanged?.Invoke();
    }

    private sealed class Batch(Lazy<Task<IAccessCheck>> check)
    {
        public Lazy<Task<IAccessCheck>> Check => check;

        public bool HasBegun => check is { IsValueCreated: true, Value.IsCompletedSuccessfully: true };

        public int OpenQuestions { get; set; }

        public Task EndAsync() => HasBegun ? check.Value.Result.DisposeAsync().AsTask() : Task.CompletedTask;
    }
}
