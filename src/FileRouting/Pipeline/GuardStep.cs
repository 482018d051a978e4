namespace FileRouting.Pipeline;

/// <summary>Runs the app's authorization, then each guard from the outside in, then the route's own authorization.</summary>
internal static class GuardStep
{
    public static async ValueTask<RouteResult> RunAsync(RouteRun run, Operation operation, Authorizer authorizer)
    {
        var (ofApp, own) = (operation.AppAuthorization(run.Route), operation.OwnAuthorization(run.Route));
        if (run.Route.Guards.Length + ofApp.Length + own.Length == 0)
        {
            return RouteResult.Allowed;
        }

        if (run.ScopedChecks.Length == 0)
        {
            return await CheckEachQueryAsync(run, ofApp, own, authorizer);
        }

        // Guards may write to scoped services, such as the current team, so two routes with other values cannot share a scope.
        // A modal or a panel never displaces the page around it.
        var neighbours = operation.Neighbours;
        if (FindClash(neighbours, run, _ => true) is { } cause)
        {
            if (FindClash(neighbours, run, check => check.Guard.ValueType is null) is null)
            {
                // Guards that return what they have found need not leave it where the components can read it.
                run.UseOwnScope(authorizer.User);
                return await CheckEachQueryAsync(run, ofApp, own, authorizer);
            }

            FailureLog.WriteLeftOut(run, cause);
            run.LeaveScope();
            return new RouteResult.Refuse(404, null);
        }

        operation.MakeRoomFor(run);
        return await run.Scope.RunAloneAsync(CheckThenRestoreAsync, run.Token);

        async Task<RouteResult> CheckThenRestoreAsync()
        {
            try
            {
                return await CheckEachQueryAsync(run, ofApp, own, authorizer);
            }
            finally
            {
                run.Scope.LastChecks = run.ScopedChecks;
                await RestoreAsync(neighbours, run);
            }
        }
    }

    private static string? FindClash(RouteRun[] neighbours, RouteRun run, Predicate<ScopedCheck> counts) =>
        neighbours
            .Select(other => ScopedCheck.FindClash(other.ScopedChecks, run.ScopedChecks, counts))
            .FirstOrDefault(clash => clash is not null);

    /// <summary>In a <c>&lt;LocalRouter&gt;</c> the route has one query, and the components get that of the address bar. Both must pass.</summary>
    private static async Task<RouteResult> CheckEachQueryAsync(RouteRun run, object[] ofApp, object[] own, Authorizer authorizer)
    {
        var (route, caller) = (run.Route, run.Caller with { Guards = new() });
        var verdict = await CheckAllAsync(route, ofApp, own, authorizer, caller);
        run.GuardValues = caller.Guards;
        return
            verdict is RouteResult.Show
            && GuardedQuery.IsUnchecked(route.File as ComponentFile, route, route.QueryString, run.Address.Query)
            ? await CheckAllAsync(route.WithQuery(run.Address.Query), [], [], authorizer, caller with { Guards = new() })
            : verdict;
    }

    private static async Task<RouteResult> CheckAllAsync(
        ResolvedRoute route,
        object[] ofApp,
        object[] own,
        Authorizer authorizer,
        Caller caller
    )
    {
        Folder? allowedFolder = null;
        try
        {
            if (!await authorizer.AllowsAsync(ofApp, route.File, route, caller.Trace))
            {
                return new RouteResult.Challenge(null);
            }

            foreach (var (guard, folder) in route.Guards)
            {
                allowedFolder = folder.Parent;
                if (!await authorizer.AllowsAsync(guard.Authorization, guard, route, caller.Trace))
                {
                    return new RouteResult.Challenge(allowedFolder);
                }

                var result = guard.Check is null
                    ? GuardResult.Allow
                    : await CallAsync(guard, route, caller with { User = authorizer.User });
                if (result != GuardResult.Allow && !await authorizer.OverrulesAsync(guard.Check!, route))
                {
                    return result.Url is { } url ? new RouteResult.Redirect(url) : new RouteResult.Refuse(result.Status, allowedFolder);
                }
            }

            allowedFolder = route.File?.Folder;
            return await authorizer.AllowsAsync(own, route.File, route, caller.Trace)
                ? RouteResult.Allowed
                : new RouteResult.Challenge(allowedFolder);
        }
        catch (Exception error) when (!caller.Cancel.IsCancellationRequested)
        {
            return RouteResult.From(error, allowedFolder);
        }
    }

    /// <summary>
    /// Runs the checks that other routes have and this one lacks. The guard of an organisation may have just set the user's role, which
    /// that of the page's project had narrowed. It takes no token, since the others stay even when this run is cancelled.
    /// </summary>
    private static async Task RestoreAsync(RouteRun[] neighbours, RouteRun run)
    {
        foreach (var other in neighbours)
        {
            foreach (var check in other.ScopedChecks.Where(check => !check.IsAmong(run.ScopedChecks)))
            {
                await CallAsync(check.Guard, other.Route, other.Caller with { Cancel = default });
            }
        }
    }

    private static async Task<GuardResult> CallAsync(GuardFile guard, ResolvedRoute route, Caller caller)
    {
        var answering = caller.Answers?.GetValueOrDefault(guard)
            ?? MethodInvoker.InvokeAsync(guard.Check!, ParameterBinder.FromUrl(guard.Check!, route), caller with { Match = route.Match });
        caller.Answers?[guard] = answering;
        if (await answering is not IGuardAnswer { Verdict: { } verdict } answer)
        {
            throw new InvalidOperationException(
                $"Check in {guard.Path} gave no {guard.ValueType?.Name ?? nameof(GuardResult)}, so it denies."
            );
        }

        caller.Guards?.Add(guard, answer.Value);
        return verdict;
    }
}
