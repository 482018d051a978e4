namespace FileRouting.Access;

/// <summary>A request that is only asked about.</summary>
/// <param name="Route">What its URL resolves to.</param>
/// <param name="Method">Its HTTP method.</param>
/// <param name="Action">The action that it would run, if any.</param>
internal sealed record AccessQuestion(ResolvedRoute Route, string Method = "GET", RouteMethod? Action = null)
{
    public RouteOperation Operation => RequestMethods.OperationOf(Method);

    public object[] ActionAuthorization => AuthorizationMetadata.Requirements(Action?.Attributes ?? []);
}

/// <summary>What a request must meet besides its guards.</summary>
/// <param name="OfApp">Before the guards.</param>
/// <param name="Own">After them.</param>
/// <param name="OfErrorPage">To be shown why a guard has refused. Anyone else is challenged.</param>
internal sealed record AskedAuthorization(object[] OfApp, object[] Own, object[] OfErrorPage);

/// <summary>The pipeline, stopped after its guards.</summary>
internal sealed class AccessOperation(AccessQuestion question, Authorizer authorizer, AskedAuthorization required) : Operation
{
    public RouteResult Verdict { get; private set; } = new RouteResult.Challenge(null);

    public override void UseCulture(ResolvedRoute route) => route.Edition.UseCulture();

    /// <summary>A menu would push the real requests out of <c>/_routes/recent</c>.</summary>
    public override IRouteTrace? BeginTrace(RouteRun run) => null;

    public override ValueTask<Authorizer> FindUserAsync(RouteRun run) => new(authorizer);

    public override object[] AppAuthorization(ResolvedRoute route) => required.OfApp;

    public override object[] OwnAuthorization(ResolvedRoute route) => required.Own;

    public override async Task CompleteAsync(RouteRun run, RouteResult verdict)
    {
        try
        {
            var (further, file) = verdict switch
            {
                RouteResult.Show => (question.ActionAuthorization, question.Action?.File),
                RouteResult.Refuse or RouteResult.Fail => (required.OfErrorPage, run.Route.File),
                _ => ([], null),
            };
            Verdict = await authorizer.AllowsAsync(further, file, run.Route) ? verdict : new RouteResult.Challenge(null);
        }
        catch (Exception error) when (!run.IsAbandoned)
        {
            Verdict = RouteResult.From(error, null);
        }

        FailureLog.Write(run, Verdict);
    }
}
