using System.Security.Claims;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>
/// Asks the guards of routes for one user, one question at a time. It is the engine of <see cref="RouteAccess"/> and of the table of
/// access. The server derives from it, to add what only ASP.NET Core knows.
/// </summary>
internal class AccessCheck(IServiceProvider services, ClaimsPrincipal user, Uri baseUri) : IAccessCheck
{
    private readonly GuardMemory memory = new(services);
    private readonly RouteCatalog catalog = services.GetRequiredService<RouteCatalog>();
    private readonly ServiceLifetimes lifetimes = services.GetRequiredService<ServiceLifetimes>();
    private readonly SemaphoreSlim turn = new(1);
    private readonly CancellationTokenSource ended = new();

    public Uri BaseUri => baseUri;

    public ClaimsPrincipal User => user;

    protected RouteTable Table => catalog.Table;

    public virtual async Task<bool> AllowsAsync(string path, string query)
    {
        var page = Resolve(path, query);
        if (page is { HasMoved: true })
        {
            return page.MovedTo(page.Edition) is { } link
                && AppAddress.Locate(link) is { } moved
                && moved.Path != path
                && await AllowsAsync(moved.Path, moved.Query);
        }

        if (page is not { File.AnswersGet: true } || await AskAsync(new AccessQuestion(page)) is not RouteResult.Show)
        {
            return false;
        }

        return page.File is not PageFile
            || page.Query.First(ModalLinks.QueryName) is not { Length: > 0 }
            || (
                Table.ResolveModal(page) is { } modal
                && !IsLeftOut(modal, page)
                && await AskAsync(new AccessQuestion(modal)) is RouteResult.Show
            );
    }

    /// <summary>What the guards would say. A question that outlives its request or its circuit is refused.</summary>
    public async Task<RouteResult> AskAsync(AccessQuestion question)
    {
        await turn.WaitAsync();
        try
        {
            ended.Token.ThrowIfCancellationRequested();
            var hasOwnAuthorization = OwnAuthorization(question).Length + question.ActionAuthorization.Length > 0;
            return await memory.RunAsync(question, hasOwnAuthorization, run => RunAsync(run, question), ended.Token);
        }
        catch (Exception) when (ended.IsCancellationRequested)
        {
            return new RouteResult.Challenge(null);
        }
        finally
        {
            turn.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await ended.CancelAsync();
        await turn.WaitAsync();
        try
        {
            await memory.DisposeAsync();
        }
        finally
        {
            turn.Release();
        }
    }

    protected static async Task<RouteResult> RunAsync(RouteRun run, AccessOperation operation)
    {
        await RoutePipeline.RunAsync(run, operation);
        return operation.Verdict;
    }

    protected ResolvedRoute? Resolve(string path, string query) => Table.ResolveOn(Table.Hosts?.SubdomainOf(baseUri.IdnHost), path, query);

    protected virtual object[] OwnAuthorization(AccessQuestion question) =>
        (question.Route.File as ComponentFile)?.Facts.Authorization ?? [];

    protected virtual Task<RouteResult> RunAsync(RouteRun run, AccessQuestion question) =>
        RunAsync(run, new AccessOperation(question, new Authorizer(run.Services, user), new([], OwnAuthorization(question), [])));

    /// <summary>As in <see cref="GuardStep"/>, a modal does not open when its guards would change the services of the page behind it.</summary>
    private bool IsLeftOut(ResolvedRoute modal, ResolvedRoute page) =>
        ScopedCheck.FindClash(ScopedCheck.Of(page, lifetimes), ScopedCheck.Of(modal, lifetimes), check => check.Guard.ValueType is null)
            is not null;
}
