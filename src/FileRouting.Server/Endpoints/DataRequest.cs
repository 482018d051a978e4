using FileRouting.Components;
using FileRouting.Links;
using FileRouting.Navigation;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>
/// Answers WebAssembly's request for the data of server loaders, in the endpoint of their page and after its guards. It runs only
/// loaders that rendering the same URL for the same user would run, and sends only the data that such a page would carry.
/// </summary>
internal sealed class DataRequest
{
    private readonly HttpContext context;
    private readonly IServiceProvider services;
    private readonly RouteCatalog catalog;
    private readonly HashSet<string> wanted;
    private readonly ServerAnswer answer;

    private DataRequest(HttpContext context)
    {
        (this.context, services) = (context, context.RequestServices);
        catalog = services.GetRequiredService<RouteCatalog>();
        wanted = [.. context.Request.Headers[ServerAnswer.Header].ToString().Split(',').Select(Uri.UnescapeDataString)];
        answer = ServerAnswer.Create(services.GetRequiredService<Release>().Id, UserStamp.Of(context.User));
    }

    /// <summary>Another site cannot send the header without a CORS preflight.</summary>
    public static bool IsOne(HttpContext context, RouteMatch match) =>
        match.QueryString.Length > 0
        && context.Request.Headers.ContainsKey(ServerAnswer.Header)
        && HttpMethods.IsGet(context.Request.Method)
        && match.Query.First(ServerAnswer.QueryName) is not null;

    /// <param name="context">The request.</param>
    /// <param name="match">Its page.</param>
    /// <param name="denial">What the page's guards have said.</param>
    public static async Task AnswerAsync(HttpContext context, RouteMatch match, Denial? denial)
    {
        context.Response.Headers.CacheControl = "no-cache, no-store";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Features.Get<IOutputCacheFeature>()?.Context.AllowCacheStorage = false;
        var request = new DataRequest(context);
        if (match.Query.First(ServerAnswer.QueryName) is { Length: > 0 } release && release != request.answer.Release)
        {
            // Any answer but data makes the client load the page.
            context.Response.StatusCode = StatusCodes.Status409Conflict;
            return;
        }

        await request.LoadAsync(match.With(match.Query.Where(name => name != ServerAnswer.QueryName)), denial);
        context.Response.ContentType = ServerAnswer.ContentType;
        await context.Response.WriteAsync(request.answer.ToString(), context.RequestAborted);
    }

    /// <summary>A frame, and the layouts whose data its loader takes.</summary>
    private static IEnumerable<Frame> WithLayoutsTaken(Frame[] frames, int index) =>
        LayoutData
            .Find(frames, index)
            .SelectMany(taken => WithLayoutsTaken(frames, Array.IndexOf(frames, taken.Layout)))
            .Append(frames[index]);

    private async Task LoadAsync(RouteMatch page, Denial? denial)
    {
        SetUpBlazorServices(page);
        var modal = denial is null ? WantedModal(page) : null;
        using var navigation = new RouteNavigation(modal ?? page, services, context.RequestAborted) { User = context.User };
        if (modal is not null)
        {
            denial = await RunGuardsOfModalAsync(navigation, page);
        }

        var planner = new FramePlanner(
            catalog.Table,
            new OutletOptions(modal is null ? OutletKind.Page : OutletKind.Modal, FallbackPage.File),
            page.MatchedLocale
        );
        if (denial is null)
        {
            await RunLoadersAsync(navigation, planner.FramesOf(planner.ForPage(navigation.Match.Target!)));
            return;
        }

        // The page that stands in has layouts too. Its folder says less than the guard's own about a route that is hidden.
        var standIn = planner.ForDenial(denial, []);
        answer.SetRefusal(
            denial with
            {
                AllowedFolder = standIn.Leaf.Folder ?? (denial.AllowedFolder is null ? null : catalog.Table.Root),
            },
            catalog.Host
        );
        Report(navigation.Match, denial);
        if (!denial.IsRedirect)
        {
            await RunLoadersAsync(navigation, planner.FramesOf(standIn));
        }
    }

    private async Task<Denial?> RunGuardsOfModalAsync(RouteNavigation modal, RouteMatch page)
    {
        using var behind = new RouteNavigation(page, services, context.RequestAborted) { User = context.User };
        if (ScopedCheck.FindClash(behind.ScopedChecks, modal.ScopedChecks) is { } cause)
        {
            FailureLog.WriteLeftOut(services, modal.Match, cause);
            return new Denial(404, null);
        }

        return await modal.RunGuardsAsync(services.GetRequiredService<AppPolicy>().InsideAnotherPage(modal.Match), [behind]);
    }

    private RouteMatch? WantedModal(RouteMatch page) =>
        page.Query.First(ModalLinks.QueryName) is { Length: > 0 } name
        && catalog.Table.MatchModal(name, page) is { } modal
        && wanted.Contains(modal.Target!.In(page.MatchedLocale).Id)
            ? modal
            : null;

    /// <summary>They start together. The outermost failure is the one that shows, so none inside it is waited for.</summary>
    private async Task RunLoadersAsync(RouteNavigation navigation, Frame[] frames)
    {
        var started = new List<(RouteFile File, Frame[] Frames, Denial? Failure)>();
        for (var i = 0; i < frames.Length; i++)
        {
            if (frames[i].File is { ServerLoader: not null, IsServerOnly: false } file && wanted.Contains(file.Id))
            {
                var needed = WithLayoutsTaken(frames, i).ToHashSet();
                var own = Array.FindAll(frames, needed.Contains);
                started.Add((file, own, navigation.Start(own)));
            }
        }

        foreach (var (file, own, failure) in started)
        {
            if ((failure ?? await AddDataAsync(navigation, own)) is { } denial)
            {
                answer.SetFailure(file, denial, catalog.Host);
                Report(navigation.Match, denial);
                return;
            }
        }
    }

    /// <summary>Adds the data of the last frame to the answer, or returns why it has none.</summary>
    private async Task<Denial?> AddDataAsync(RouteNavigation navigation, Frame[] frames)
    {
        foreach (var frame in frames)
        {
            await frame.Load!.Done;
            context.RequestAborted.ThrowIfCancellationRequested();
            if (frame.Load.Data is null)
            {
                return navigation.Fail(frame.File, frame.Load.Error);
            }
        }

        var failure = navigation.PackData([frames[^1]]);
        if (failure is null)
        {
            answer.SetData(frames[^1].File, frames[^1].Load!.Packed!);
        }

        return failure;
    }

    /// <summary>A redirect is only told of, since <c>fetch</c> would hide where it leads.</summary>
    private void Report(RouteMatch match, Denial denial)
    {
        FailureLog.Write(services, match, denial);
        if (!denial.IsRedirect && context.Response.StatusCode == StatusCodes.Status200OK)
        {
            context.Response.StatusCode = denial.IsUnauthorized ? StatusCodes.Status403Forbidden : denial.Status;
        }
    }

    /// <summary>A loader's services may ask Blazor for the user or the address, as they can when the page renders.</summary>
    private void SetUpBlazorServices(RouteMatch page)
    {
        HttpGuards.ShareRequest(context);
        var request = context.Request;
        var root = UriHelper.BuildAbsolute(request.Scheme, request.Host, request.PathBase, "/");
        (services.GetService<NavigationManager>() as IHostEnvironmentNavigationManager)?.Initialize(
            root,
            root + page.Path[1..] + page.QueryString,
            url => throw new RedirectException(url)
        );
    }
}
