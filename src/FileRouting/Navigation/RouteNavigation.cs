using System.Security.Claims;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Navigation;

/// <summary>One request for a route, or one navigation to it: its user, its guards and its loaders. Disposing it cancels them.</summary>
internal sealed class RouteNavigation(RouteMatch match, IServiceProvider services, CancellationToken requestAborted) : IDisposable
{
    private CancellationTokenSource? cancellation;

    public RouteMatch Match => match;

    /// <summary>What its guards leave in the scope. It is emptied when the route has had to give way to another.</summary>
    public ScopedCheck[] ScopedChecks
    {
        get => field ??= match.Target?.Folder?.AllGuards.Length > 0 ? ScopedCheck.Of(match, Lifetimes) : [];
        set;
    }

    /// <summary>Whether the server has just rendered the route, so that its word counts on WebAssembly.</summary>
    public bool WasRenderedByServer { get; init; }

    /// <summary>What was in the address bar, whose query the components get whatever the match says.</summary>
    public (string Path, string Query) Address { get; init; } = (match.Path, match.QueryString);

    /// <summary>Null until the user is known.</summary>
    public ClaimsPrincipal User { get; set; } = null!;

    /// <summary>The deepest folder whose guards have passed.</summary>
    public Folder? AllowedFolder { get; set; }

    /// <summary>The files that have thrown or found nothing. They are not shown again in this navigation.</summary>
    public List<RouteFile> FailedFiles => field ??= [];

    /// <summary>Loaders that have started, or whose data came from an earlier navigation, by <see cref="LoaderCall.Key"/>.</summary>
    public Dictionary<string, LoaderCall> Loads => field ??= [];

    /// <summary>Gives the data that was prerendered for a loader's key and file, or null.</summary>
    public Func<string, RouteFile, LoadedData?>? Prerendered { get; set; }

    /// <summary>Whether the server is still running the loaders that have no prerendered data, and will start another navigation.</summary>
    public bool AwaitsServer { get; set; }

    public bool IsDisposed { get; private set; }

    /// <summary>Whether the user has gone elsewhere, or has hung up.</summary>
    public bool IsAbandoned => IsDisposed || requestAborted.IsCancellationRequested;

    public CancellationToken Token =>
        IsDisposed
            ? new CancellationToken(canceled: true)
            : (cancellation ??= CancellationTokenSource.CreateLinkedTokenSource(requestAborted)).Token;

    private RouteScope Scope => services.GetRequiredService<RouteScope>();

    private ServiceLifetimes Lifetimes => services.GetRequiredService<ServiceLifetimes>();

    /// <summary>Whether this is WebAssembly, in an app that has a server and has given the browser no way to know its user.</summary>
    private bool IsBrowserWithoutUsers =>
        OperatingSystem.IsBrowser()
        && services.GetRequiredService<RouteCatalog>().Host.HasServer
        && services.GetService<AuthenticationStateProvider>() is null;

    public async Task FindUserAsync() =>
        User = services.GetService<AuthenticationStateProvider>() is { } provider
            ? (await provider.GetAuthenticationStateAsync()).User
            : new ClaimsPrincipal(new ClaimsIdentity());

    public bool HasSameUser(RouteNavigation other) => UserIdentity.AreSame(other.User, User);

    /// <summary>Runs the guards where no middleware does. Null when the page may be shown.</summary>
    /// <param name="ofApp">What the app's conventions and fallback policy require of the route.</param>
    /// <param name="beside">The routes that stay on screen beside this one, with the page last.</param>
    public async Task<Denial?> RunGuardsAsync(object[] ofApp, RouteNavigation[] beside)
    {
        Denial? denial = null;
        if (match.Target is { } target && (target.IsGuarded || ofApp.Length > 0))
        {
            denial = await (ScopedChecks.Length == 0 ? CheckAsync(target, ofApp) : Scope.RunAloneAsync(CheckThenRestoreAsync, Token));
        }

        return denial ?? (match.StatusCode == 404 ? new Denial(404, match.Target?.Folder) : null);

        async Task<Denial?> CheckThenRestoreAsync()
        {
            try
            {
                return await CheckAsync(match.Target!, ofApp);
            }
            finally
            {
                await RestoreAsync(beside);
            }
        }
    }

    /// <summary>Data stays for the same user and the same values: a layout's always, and a page's when only its modal changes.</summary>
    public void KeepDataOf(Outcome? shown)
    {
        if (shown?.Navigation is not { } previous || !HasSameUser(previous))
        {
            return;
        }

        // A second navigation to the very same URL asks for fresh data.
        var keepsPage = previous.Match.QueryString != match.QueryString;
        var hasSameScope = ScopedCheck.AreSame(previous.ScopedChecks, ScopedChecks);
        foreach (var frame in shown.Frames)
        {
            var isCurrent =
                frame.Load is { Data: not null, Refusal: null } && previous.Loads.GetValueOrDefault(frame.Load.Key) == frame.Load;

            // A layout above a guard may have read from a service what that guard had left there, such as the team.
            var isOutdated =
                frame.Load is { IsForOneRoute: true }
                || (!hasSameScope && frame.File.Loader?.Method is { } method && Lifetimes.UsesScope(method))
                || Array.Exists(frame.LayoutsTaken, taken => !Loads.ContainsKey(taken.Layout.Load!.Key));
            if (isCurrent && !isOutdated && (frame.File.Kind == FileKind.Layout || keepsPage))
            {
                Loads[frame.Load!.Key] = frame.Load;
            }
        }
    }

    /// <summary>Checks the values of every frame, then starts all of their loaders. Null when the values are good.</summary>
    public Denial? Start(Frame[] frames)
    {
        var arguments = new object?[]?[frames.Length];
        for (var i = 0; i < frames.Length; i++)
        {
            try
            {
                ParameterBinder.Bind(frames[i], match);
                arguments[i] = frames[i].File.Loader?.Method is { } method ? ParameterBinder.FromUrl(method, match) : null;
                frames[i].LayoutsTaken = LayoutData.Find(frames, i);
            }
            catch (Exception error)
            {
                return Fail(frames[i].File, error);
            }
        }

        ServerLoad? request = null;
        for (var i = 0; i < frames.Length; i++)
        {
            if (frames[i].File.Loader is not null)
            {
                frames[i].Load = StartLoader(frames[i], arguments[i], ref request);
            }
            else if (frames[i].File.LazyMount is { } mount)
            {
                frames[i].Load = StartDownload(mount);
            }
        }

        _ = request?.SendAsync();
        return null;
    }

    /// <summary>Makes the data of frames ready for WebAssembly. Null unless that of a server loader cannot travel.</summary>
    public Denial? PackData(IEnumerable<Frame> frames)
    {
        var packer = services.GetRequiredService<DataPacker>();
        foreach (
            var frame in frames.Where(frame => frame is { File: { Loader: not null, Source.ServerOnly: false }, Load.Result: not null })
        )
        {
            try
            {
                var path = frame.File.Loader!.IsOnServer ? frame.File.ServerLoader!.File.Path : frame.File.Path;
                frame.Load!.Packed ??= packer.Pack(frame.Load.Result!, frame.File.Loader.DataType, path);
            }
            catch (DataTransferException error) when (frame.File.Loader!.IsOnServer)
            {
                return Fail(frame.File, error);
            }
            catch (DataTransferException error)
            {
                FailureLog.WriteLoadsAgain(services, error);
            }
        }

        return null;
    }

    /// <summary>Notes that a file has thrown, or that it has found nothing when <paramref name="error"/> is null.</summary>
    public Denial Fail(RouteFile file, Exception? error)
    {
        FailedFiles.Add(file);
        return error switch
        {
            null => new Denial(404, AllowedFolder),
            NavigationException redirect => new Denial(302, AllowedFolder, redirect.Location),
            _ => Denial.From(error, AllowedFolder),
        };
    }

    /// <summary>Has each loader run again when it is next asked for, in this navigation or the next.</summary>
    public void ForgetData()
    {
        Loads.Clear();
        Prerendered = null;
    }

    public void Dispose()
    {
        if (!IsDisposed)
        {
            IsDisposed = true;
            cancellation?.Cancel();
            cancellation?.Dispose();
        }
    }

    /// <param name="frame">A frame with a loader.</param>
    /// <param name="arguments">Null for a loader that is not here.</param>
    /// <param name="request">Collects such loaders.</param>
    private LoaderCall StartLoader(Frame frame, object?[]? arguments, ref ServerLoad? request)
    {
        var key = LoaderCall.KeyOf(frame, match, frame.LayoutsTaken.Select(taken => taken.Layout.Load!));
        if (Loads.TryGetValue(key, out var started))
        {
            return started;
        }

        if (Prerendered?.Invoke(key, frame.File) is { } data)
        {
            return Loads[key] = new LoaderCall(key, () => Task.FromResult<LoadedData?>(data));
        }

        if (AwaitsServer)
        {
            return Loads[key] = new LoaderCall(key, () => new TaskCompletionSource<LoadedData?>().Task.WaitAsync(Token));
        }

        if (arguments is not null)
        {
            return Loads[key] = new LoaderCall(key, () => InvokeAsync(frame, arguments));
        }

        if (!OperatingSystem.IsBrowser())
        {
            return new LoaderCall(key, () => throw Loader.Missing(frame.File));
        }

        var shared = request ??= new ServerLoad(this, services);
        return Loads[key] = new LoaderCall(key, () => shared.AddAsync(frame.File)) { Request = shared };
    }

    private async Task<LoadedData?> InvokeAsync(Frame frame, object?[] arguments)
    {
        var method = frame.File.Loader!.Method!;
        if (method.TakesUser && IsBrowserWithoutUsers && Scope.DocumentUser.IsSignedIn)
        {
            throw new InvalidOperationException(
                $"{frame.File.Path}: Load takes the user, whom only the server knows. Move it to a .load.cs file, or call "
                    + "AddAuthenticationStateSerialization() on the server and AddAuthenticationStateDeserialization() in the client."
            );
        }

        if (!await LayoutData.FillInAsync(frame, arguments))
        {
            return null;
        }

        var usesScope = Lifetimes.UsesScope(method);
        return await (usesScope ? Scope.RunAloneAsync(CallAsync, Token) : CallAsync()) is { } data
            ? new LoadedData(data, IsForOneRoute: usesScope && frame.File.Loader.IsOnServer && HasGuardValueBeyond(frame.File))
            : null;

        Task<object?> CallAsync() => MethodInvoker.InvokeAsync(method, arguments, match, User, services, Token);
    }

    /// <summary>Whether a guard has left something in the scope for a value that a layout's own folder does not have.</summary>
    private bool HasGuardValueBeyond(RouteFile file) =>
        file.Kind == FileKind.Layout
        && ScopedChecks.SelectMany(check => check.Values).Any(value => file.Folder?.Url.FindParameter(value.Name) is null);

    private async Task<Denial?> CheckAsync(RouteFile target, object[] ofApp)
    {
        var asksServer = IsBrowserWithoutUsers || (OperatingSystem.IsBrowser() && WasRenderedByServer);
        var authorizer = asksServer
            ? new BrowserAuthorizer(services, User, asked => ServerLoad.AllowsAsync(this, asked, services))
            : new Authorizer(services, User);
        var denial = await GuardRunner.RunAsync(match, ofApp, target.Facts.Authorization, authorizer, Token);

        // In a <LocalRouter> the match has one query, and the components get that of the address bar. Both must pass.
        return denial is null && GuardedQuery.IsUnchecked(target, match, match.QueryString, Address.Query)
            ? await GuardRunner.RunAsync(match.With(Address.Query), [], [], authorizer, Token)
            : denial;
    }

    /// <summary>
    /// Runs the checks that other routes have and this one lacks. The guard of an organisation may have just set the user's role, which
    /// that of the page's project had narrowed. It takes no token, since the others stay even when this navigation is cancelled.
    /// </summary>
    private async Task RestoreAsync(RouteNavigation[] others)
    {
        foreach (var other in others)
        {
            foreach (var check in other.ScopedChecks.Where(check => !check.IsAmong(ScopedChecks)))
            {
                await GuardRunner.CheckAsync(check.Guard, other.Match, new Authorizer(services, other.User), CancellationToken.None);
            }
        }
    }

    /// <summary>A lazy library is waited for as a loader is, so that <c>_Loading</c> and <c>_Error</c> serve it too.</summary>
    private LoaderCall StartDownload(Mount mount) => new(mount.Name, async () =>
        {
            await services.GetRequiredService<ILazyLibraries>().LoadAsync(mount);
            return new LoadedData(mount);
        });
}
