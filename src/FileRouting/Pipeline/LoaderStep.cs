using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>The loaders of one run. Each runs once for its values, unless its data has come from an earlier run or from the server.</summary>
internal sealed class LoaderStep(RouteRun run)
{
    /// <summary>The loaders that have started or have data, by <see cref="LoaderCall.Key"/>.</summary>
    public Dictionary<string, LoaderCall> Calls => field ??= [];

    /// <summary>Gives the data that was prerendered for a loader's key and file, or null.</summary>
    public Func<string, ComponentFile, LoadedData?>? Prerendered { get; set; }

    /// <summary>The data that has come from the server with the result of an action.</summary>
    public ServerAnswer? Received { get; set; }

    /// <summary>Whether the server is still running the loaders that have no prerendered data, and will start another navigation.</summary>
    public bool AwaitsServer { get; set; }

    private ServiceLifetimes Lifetimes => run.Services.GetRequiredService<ServiceLifetimes>();

    /// <summary>Data stays for the same user and the same values: a layout's always, and a page's when only its modal changes.</summary>
    public void KeepDataOf(Outcome? shown)
    {
        if (shown?.Run is not { } previous || !run.HasSameUser(previous))
        {
            return;
        }

        // A second navigation to the very same URL asks for fresh data.
        var keepsPage = previous.Route.QueryString != run.Route.QueryString;
        var hasSameScope = ScopedCheck.AreSame(previous.ScopedChecks, run.ScopedChecks);
        foreach (var frame in shown.Frames)
        {
            var isCurrent =
                frame.Load is { Data: not null, Refusal: null } && previous.Loaders.Calls.GetValueOrDefault(frame.Load.Key) == frame.Load;

            // A layout above a guard may have read from a service what that guard had left there, such as the team.
            var isOutdated =
                frame.Load is { Result.IsForOneRoute: true }
                || (!hasSameScope && frame.File.Loader?.Method is { } method && Lifetimes.UsesScope(method))
                || Array.Exists(frame.LayoutsTaken, taken => !Calls.ContainsKey(taken.Layout.Load!.Key));
            if (isCurrent && !isOutdated && (frame.File is LayoutFile || keepsPage))
            {
                Calls[frame.Load!.Key] = frame.Load;
            }
        }
    }

    /// <summary>Has each loader run again when it is next asked for, in this run or the next.</summary>
    public void Forget()
    {
        Calls.Clear();
        (Prerendered, Received) = (null, null);
    }

    /// <summary>Checks the values of every frame, then starts all of their loaders. Null when the values are good.</summary>
    public RouteResult? Start(Frame[] frames)
    {
        var arguments = new object?[]?[frames.Length];
        for (var i = 0; i < frames.Length; i++)
        {
            try
            {
                ParameterBinder.Bind(frames[i].File, run.Route, frames[i].Parameters);
                arguments[i] = frames[i].File.Loader?.Method is { } method ? ParameterBinder.FromUrl(method, run.Route) : null;
                frames[i].LayoutsTaken = LayoutData.Find(frames, i);
            }
            catch (Exception error)
            {
                return run.Fail(frames[i].File, error);
            }
        }

        ServerLoad? request = null;
        for (var i = 0; i < frames.Length; i++)
        {
            if (frames[i].File.Loader is not null)
            {
                frames[i].Load = StartLoader(frames[i], arguments[i], ref request);
            }
            else if (frames[i].File is PageFile { LazyMount: { } mount })
            {
                frames[i].Load = StartDownload(mount);
            }
        }

        _ = request?.SendAsync();
        return null;
    }

    /// <summary>Makes the data of frames ready for WebAssembly. It fails only for a server loader, since the browser can run any other again.</summary>
    public RouteResult Pack(IEnumerable<Frame> frames)
    {
        foreach (var frame in frames)
        {
            if (frame is not { File: { Loader: { } loader, Source.ServerOnly: false } file, Load: { Result: { } data } load })
            {
                continue;
            }

            try
            {
                load.Packed ??= run
                    .Services.GetRequiredService<DataPacker>()
                    .Pack(data, loader.DataType, loader.IsOnServer ? file.ServerLoader!.Path : file.Path);
            }
            catch (DataTransferException error) when (loader.IsOnServer)
            {
                return run.Fail(file, error);
            }
            catch (DataTransferException error)
            {
                FailureLog.WriteLoadsAgain(run.Services, error);
            }
        }

        return RouteResult.Allowed;
    }

    /// <param name="frame">A frame with a loader.</param>
    /// <param name="arguments">Null for a loader that is not here.</param>
    /// <param name="request">Collects such loaders.</param>
    private LoaderCall StartLoader(Frame frame, object?[]? arguments, ref ServerLoad? request)
    {
        var key = LoaderCall.KeyOf(frame, run.Route, frame.LayoutsTaken.Select(taken => taken.Layout.Load!));
        if (Calls.TryGetValue(key, out var started))
        {
            return started;
        }

        if (Prerendered?.Invoke(key, frame.File) is { } data)
        {
            return Calls[key] = new LoaderCall(key, () => Task.FromResult<LoadedData?>(data));
        }

        if (Received is { } answer && answer.Mentions(frame.File))
        {
            return Calls[key] = new LoaderCall(key, () =>
                Task.FromResult(answer.DataOf(frame.File, run.Services.GetRequiredService<DataPacker>()))
            );
        }

        if (AwaitsServer)
        {
            return Calls[key] = new LoaderCall(key, () => new TaskCompletionSource<LoadedData?>().Task.WaitAsync(run.Token));
        }

        if (arguments is not null)
        {
            return Calls[key] = new LoaderCall(key, () => CallAsync(frame, arguments));
        }

        if (!OperatingSystem.IsBrowser())
        {
            return new LoaderCall(key, () => throw Loader.Missing(frame.File));
        }

        var shared = request ??= new ServerLoad(run);
        return Calls[key] = new LoaderCall(key, () => shared.AddAsync(frame.File)) { Request = shared };
    }

    private async Task<LoadedData?> CallAsync(Frame frame, object?[] arguments)
    {
        var method = frame.File.Loader!.Method!;
        BrowserAuthorizer.RequireUser(run, method, frame.File);
        if (!await LayoutData.FillInAsync(frame, arguments))
        {
            return null;
        }

        var usesScope = Lifetimes.UsesScope(method);
        var isForOneRoute =
            frame.File is LayoutFile
            && (
                (usesScope && frame.File.Loader.IsOnServer && HasScopedValueBeyond(frame.File))
                || GuardValues.MayChangeBelow(method, frame.File)
            );
        return await (usesScope ? run.Scope.RunAloneAsync(InvokeAsync, run.Token) : InvokeAsync()) is { } data
            ? new LoadedData(data, isForOneRoute)
            : null;

        Task<object?> InvokeAsync() => MethodInvoker.InvokeAsync(method, arguments, run.Caller);
    }

    /// <summary>Whether a guard has left something in the scope for a value that a layout's own folder does not have.</summary>
    private bool HasScopedValueBeyond(RouteFile file) =>
        run.ScopedChecks.SelectMany(check => check.Values).Any(value => file.Folder?.Url.FindParameter(value.Name) is null);

    /// <summary>A lazy library is waited for as a loader is, so that <c>_Loading</c> and <c>_Error</c> serve it too.</summary>
    private LoaderCall StartDownload(Mount mount) => new(mount.Name, async () =>
        {
            await run.Services.GetRequiredService<ILazyLibraries>().LoadAsync(mount);
            return new LoadedData(mount);
        });
}
