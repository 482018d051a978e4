using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>
/// Answers WebAssembly's request for the data of server loaders, in the endpoint of their page and after its guards. It runs only
/// loaders that rendering the same URL for the same user would run, and sends only the data that such a page would carry.
/// </summary>
internal sealed class DataOperation(HttpContext context, FileEndpointMetadata endpoint, ResolvedRoute asked)
    : HttpOperation(context, endpoint, asked.WithQuery(asked.Query.Where(name => name != ServerAnswer.QueryName)))
{
    private readonly HashSet<string> wanted =
    [
        .. context.Request.Headers[ServerAnswer.Header].ToString().Split(',').Select(Uri.UnescapeDataString),
    ];

    public bool WantsData => wanted.Any(id => id is not ("" or ServerAnswer.NoFile));

    public ServerAnswer Answer =>
        field ??= ServerAnswer.Create(Context.RequestServices.GetRequiredService<Release>().Id, UserStamp.Of(Context.User));

    private AppHost Host => Context.RequestServices.GetRequiredService<RouteCatalog>().Host;

    /// <summary>Another site cannot send the header without a CORS preflight.</summary>
    public static bool IsAskedFor(HttpContext context, ResolvedRoute route) =>
        route.QueryString.Length > 0
        && context.Request.Headers.ContainsKey(ServerAnswer.Header)
        && HttpMethods.IsGet(context.Request.Method)
        && route.Query.First(ServerAnswer.QueryName) is not null;

    public Task WriteAnswerAsync()
    {
        Context.Response.Headers.XContentTypeOptions = "nosniff";
        Context.Response.ContentType = ServerAnswer.ContentType;
        return Context.Response.WriteAsync(Answer.ToString(), Context.RequestAborted);
    }

    protected override async Task RespondAsync(RouteRun run, RouteResult verdict)
    {
        // Disposing it cancels the loaders that are not waited for.
        using var loading = run;
        DisableCaching();
        ShareRequest();
        if (asked.Query.First(ServerAnswer.QueryName) is { Length: > 0 } release && release != Answer.Release)
        {
            // Any answer but data makes the client load the page.
            WriteStatus(new RouteResult.Reload(ReloadCause.NoAnswer));
            return;
        }

        ShareAddress(Context, run.Route);
        if (RemoteAccessCheck.LinksIn(Context.Request.Headers[RemoteAccessCheck.Header].ToString()) is { Length: > 0 } links)
        {
            // The menu around an error page asks too, so the verdict of this page does not count.
            Answer.Allowed = await Task.WhenAll(links.Select(run.Services.GetRequiredService<RouteAccess>().AllowsAsync));
        }
        else if (verdict is RouteResult.Show && run.Route.Table.ResolveModal(run.Route) is { } modal && wanted.Contains(modal.Page!.Id))
        {
            using var ofModal = new RouteRun(modal, run.Services, Context.RequestAborted);
            await RoutePipeline.RunAsync(ofModal, new ModalOperation(run, verdict => AddToAnswerAsync(ofModal, verdict, OutletKind.Modal)));
        }
        else
        {
            await AddToAnswerAsync(run, verdict, OutletKind.Page);
        }

        await WriteAnswerAsync();
    }

    /// <summary>A frame, and the layouts whose data its loader takes.</summary>
    private static IEnumerable<Frame> WithLayoutsTaken(Frame[] frames, int index) =>
        LayoutData
            .Find(frames, index)
            .SelectMany(taken => WithLayoutsTaken(frames, Array.IndexOf(frames, taken.Layout)))
            .Append(frames[index]);

    private Task AddToAnswerAsync(RouteRun run, RouteResult verdict, OutletKind kind)
    {
        var planner = new FramePlanner(run.Route, new OutletOptions(kind, FallbackPage.File));
        if (verdict is RouteResult.Show)
        {
            return AddDataAsync(run, planner.FramesOf(planner.ForPage()));
        }

        Report(run, verdict);
        if (verdict is not RouteResult.Denied denied)
        {
            Answer.SetRefusal(verdict, Host);
            return Task.CompletedTask;
        }

        // The page that stands in has layouts too. Its folder says less than the guard's own about a route that is hidden.
        var standIn = planner.ForDenial(denied, []);
        Answer.SetRefusal(
            denied with
            {
                AllowedFolder = standIn.Leaf.Folder ?? (denied.AllowedFolder is null ? null : run.Route.Table.Root),
            },
            Host
        );
        return AddDataAsync(run, planner.FramesOf(standIn));
    }

    /// <summary>The loaders start together. The outermost failure is the one that shows, so none inside it is waited for.</summary>
    private async Task AddDataAsync(RouteRun run, Frame[] frames)
    {
        var started = new List<(Frame Frame, Task<RouteResult> Result)>();
        for (var i = 0; i < frames.Length; i++)
        {
            if (frames[i].File is { ServerLoader.Method: not null, IsServerOnly: false } file && wanted.Contains(file.Id))
            {
                var needed = Array.FindAll(frames, WithLayoutsTaken(frames, i).ToHashSet().Contains);
                started.Add((frames[i], RoutePipeline.LoadAsync(run, needed).AsTask()));
            }
        }

        foreach (var (frame, loading) in started)
        {
            var result = await loading;
            Context.RequestAborted.ThrowIfCancellationRequested();
            if ((result is RouteResult.Show ? run.Loaders.Pack([frame]) : result) is not RouteResult.Show and var failure)
            {
                Answer.SetFailure(frame.File, failure, Host);
                Report(run, failure);
                return;
            }

            Answer.SetData(frame.File, frame.Load!.Packed!);
        }
    }

    /// <summary>A redirect is only told of, since <c>fetch</c> would hide where it leads.</summary>
    private void Report(RouteRun run, RouteResult result)
    {
        FailureLog.Write(run, result);
        if (result is RouteResult.Denied && Context.Response.StatusCode == StatusCodes.Status200OK)
        {
            WriteStatus(result);
        }
    }
}
