using System.Security.Claims;
using FileRouting.Guards;
using FileRouting.Loaders;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>One request for a route, or one navigation to it: its visitor, its guards and its loaders.</summary>
internal sealed class Visit(RouteMatch match, IServiceProvider services, CancellationToken aborted) : IDisposable
{
    private CancellationTokenSource? source;

    public RouteMatch Match => match;

    /// <summary>What was in the address bar, whose query the components get whatever the match says.</summary>
    public (string Path, string Query) Address { get; init; } = (match.Path, match.QueryString);

    public ClaimsPrincipal User { get; set; } = null!;

    /// <summary>The deepest folder whose guards have passed.</summary>
    public Folder? Cleared { get; set; }

    /// <summary>The files that have thrown or found nothing. They are not shown again in this visit.</summary>
    public List<RouteFile> Failed => field ??= [];

    /// <summary>Loaders that have started, or whose data came from an earlier view, by <see cref="LoadRun.Key"/>.</summary>
    public Dictionary<string, LoadRun> Runs => field ??= [];

    /// <summary>Gives the data that was prerendered for a loader's key and type, or null.</summary>
    public Func<string, Type, object?>? Prerendered { get; set; }

    public bool IsOver { get; private set; }

    public bool IsAbandoned => IsOver || aborted.IsCancellationRequested;

    /// <summary>Cancelled when the visitor leaves.</summary>
    public CancellationToken Token => IsOver ? new CancellationToken(canceled: true) : (source ??= CancellationTokenSource.CreateLinkedTokenSource(aborted)).Token;

    public async Task IdentifyAsync() =>
        User = services.GetService<AuthenticationStateProvider>() is { } provider ? (await provider.GetAuthenticationStateAsync()).User : new ClaimsPrincipal(new ClaimsIdentity());

    /// <summary>Runs the guards where no middleware does. Null when the page may be shown.</summary>
    /// <param name="ofApp">What the app requires of every route, where no endpoint has been asked for it.</param>
    public async Task<Denial?> GuardAsync(object[] ofApp)
    {
        if (match.Target is { } target && (target.IsGuarded || ofApp.Length > 0))
        {
            var visitor = new Authorizer(services, User);
            var denial = await GuardRunner.RunAsync(match, ofApp, target.Facts.Authorization, visitor, Token);
            if (denial is null && GuardedQuery.IsUnchecked(target, match, match.QueryString, Address.Query))
            {
                denial = await GuardRunner.RunAsync(match.With(Address.Query), [], [], visitor, Token);
            }

            if (denial is not null)
            {
                return denial;
            }
        }

        return match.StatusCode == 404 ? new Denial(404, match.Target?.Folder) : null;
    }

    /// <summary>Data stays for the same visitor and the same values: a layout's always, and a page's when only its modal changes.</summary>
    public void KeepDataOf(View? view)
    {
        if (view?.Visit is not { } previous || TicketStore.Identify(previous.User) != TicketStore.Identify(User))
        {
            return;
        }

        foreach (var frame in view.Frames)
        {
            if (frame.Run is { Data: not null } run && previous.Runs.GetValueOrDefault(run.Key) == run
                && (frame.File.Kind == FileKind.Layout || previous.Match.QueryString != match.QueryString))
            {
                Runs[run.Key] = run;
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
                Bind(frames[i]);
                arguments[i] = frames[i].File.Loader?.Method.Bind(match);
            }
            catch (Exception error)
            {
                return Fail(frames[i].File, error);
            }
        }

        for (var i = 0; i < frames.Length; i++)
        {
            frames[i].Run = arguments[i] is { } bound ? Run(frames[i], bound) : frames[i].File.LazyMount is { } mount ? Download(mount) : null;
        }

        return null;
    }

    /// <summary>Gives a frame the values of the path that it takes.</summary>
    public void Bind(Frame frame)
    {
        var file = frame.File;
        PathValueSources.Check(file);
        if (file.Kind is FileKind.Page or FileKind.Modal)
        {
            file.Patterns.ForEach(pattern => file.Facts.Bind(pattern, match.PathValues, frame.Parameters));
        }

        if (file.Folder is { Url.Parameters.Length: > 0 } folder)
        {
            file.Facts.Bind(folder.Url, match.PathValues, frame.Parameters);
            frame.Key = file.Kind == FileKind.Layout ? string.Join('\0', match.PathValues.For(folder.Url)) : "";
        }

        file.Facts.Validate(match);
    }

    /// <summary>Null stands for a loader that found nothing.</summary>
    public Denial Fail(RouteFile file, Exception? error)
    {
        Failed.Add(file);
        return error switch
        {
            null => new Denial(404, Cleared),
            NavigationException navigation => new Denial(302, Cleared, navigation.Location),
            _ => Denial.From(error, Cleared),
        };
    }

    public void Dispose()
    {
        if (!IsOver)
        {
            IsOver = true;
            source?.Cancel();
            source?.Dispose();
        }
    }

    private LoadRun Run(Frame frame, object?[] arguments)
    {
        var loader = frame.File.Loader!;
        var key = LoadRun.KeyOf(frame, match, arguments);
        return Runs.TryGetValue(key, out var run) ? run : Runs[key] = new LoadRun(key, () =>
            Prerendered?.Invoke(key, loader.DataType) is { } data ? Task.FromResult<object?>(data) : loader.Method.InvokeAsync(arguments, match, User, services, Token));
    }

    private LoadRun Download(Mount mount) => new(mount.Name, async () =>
    {
        await services.GetRequiredService<RouteSession>().Downloads.GetAsync(mount, services);
        return mount;
    });
}
