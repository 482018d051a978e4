namespace FileRouting.Pipeline;

/// <summary>
/// Every way in runs a route through here: the culture, then the guards, then the loaders. The loaders are a second call, which the
/// operation makes when it is ready. Over HTTP that is inside Blazor's renderer, where a slow loader can stream.
/// </summary>
internal static class RoutePipeline
{
    public static async Task RunAsync(RouteRun run, Operation operation)
    {
        operation.UseCulture(run.Route);
        run.Trace = operation.BeginTrace(run);
        var authorizer = await operation.FindUserAsync(run);
        run.User = authorizer.User;
        if (run.IsDisposed)
        {
            return;
        }

        var verdict = await VerdictAsync(run, operation, authorizer);

        // A policy that names a sign-in scheme has replaced the user of the request.
        run.User = authorizer.User;
        run.HasVerdict = true;
        run.Trace?.NoteVerdict(run.Route, verdict);
        await operation.CompleteAsync(run, verdict);
    }

    /// <summary>Starts the loaders of frames together, and waits from the outside in, so that the outermost failure is the one that counts.</summary>
    /// <param name="run">A run that has been through <see cref="RunAsync"/>.</param>
    /// <param name="frames">Layouts from the outside in, then a page or its stand-in.</param>
    /// <param name="isStandIn">True for an error or not-found page, which ignores the server's refusal of the page itself.</param>
    /// <param name="beforeWaiting">Called with the index of each frame whose loader has not finished yet.</param>
    public static async ValueTask<RouteResult> LoadAsync(
        RouteRun run,
        Frame[] frames,
        bool isStandIn = false,
        Func<int, Task>? beforeWaiting = null
    )
    {
        if (!run.HasVerdict)
        {
            throw new InvalidOperationException($"The loaders of {run.Route.Path} were asked to run before its guards.");
        }

        if (run.Loaders.Start(frames) is { } badValue)
        {
            return badValue;
        }

        for (var i = 0; i < frames.Length; i++)
        {
            if (frames[i].Load is not { } load)
            {
                continue;
            }

            if (beforeWaiting is not null && !load.Done.IsCompleted)
            {
                await beforeWaiting(i);
            }

            await load.Done;
            if (!isStandIn && load.Refusal is { } refusal)
            {
                return refusal;
            }

            if (load.Data is null)
            {
                return run.Fail(frames[i].File, load.Error);
            }
        }

        return RouteResult.Allowed;
    }

    private static async ValueTask<RouteResult> VerdictAsync(RouteRun run, Operation operation, Authorizer authorizer)
    {
        var route = run.Route;
        if (route.HasMoved)
        {
            // The page's guards meet the user at its new URL.
            return route.MovedTo(route.Edition) is { } url ? new RouteResult.Redirect(url) : new RouteResult.Refuse(404, null);
        }

        var verdict = await GuardStep.RunAsync(run, operation, authorizer);
        run.HasPassedGuards = verdict is RouteResult.Show;
        return run.HasPassedGuards && route.IsNotFound ? new RouteResult.Refuse(404, route.File?.Folder) : verdict;
    }
}
