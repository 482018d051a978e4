using System.Diagnostics;
using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>
/// Asks as ASP.NET Core would for a real request: with the app's conventions and its fallback policy, and with an
/// <see cref="HttpContext"/> for the URL in question. That context is made up, so a status or a cookie that a guard sets reaches nobody.
/// </summary>
/// <param name="app">The running app.</param>
/// <param name="user">Who is asking.</param>
/// <param name="baseUri">The address of the app.</param>
/// <param name="asking">The request that asks. Null in a circuit and in a test.</param>
internal sealed class HttpAccessCheck(RouteApp app, ClaimsPrincipal user, Uri baseUri, RequestCopy? asking)
    : AccessCheck(app.Services, user, baseUri)
{
    private readonly Dispatcher dispatcher = app.Services.GetRequiredService<Dispatcher>();
    private readonly AppPolicy policy = app.Services.GetRequiredService<AppPolicy>();
    private readonly OtherEndpoints others = app.Services.GetRequiredService<OtherEndpoints>();
    private readonly HashSet<IServiceProvider> scopesWithAddress = [];

    public override async Task<bool> AllowsAsync(string path, string query)
    {
        var route = Resolve(path, query);
        var shape = route?.WholeShape ?? UrlPattern.Root.Append(TableBuilder.Anything);
        if (others.Find(path, shape) is { } other)
        {
            await using var scope = app.Services.CreateAsyncScope();
            using var run = new RouteRun(new ResolvedRoute(Table, null, path, query, RouteValues.None), scope.ServiceProvider, default);
            return await RunApartAsync(run, new AccessQuestion(run.Route), other, new(policy.OfMiddleware(other), [], []))
                is RouteResult.Show;
        }

        return others.IsReserved(path, shape) || await base.AllowsAsync(path, query);
    }

    /// <summary>Null for a modal, and for a method or a URL that the file does not answer.</summary>
    public Endpoint? EndpointOf(AccessQuestion question) =>
        question.Route.File is ModalFile ? null : dispatcher.EndpointFor(question.Route, question.Method);

    protected override object[] OwnAuthorization(AccessQuestion question) =>
        EndpointOf(question) is { } endpoint ? FileEndpointMetadata.Of(endpoint)?.Authorization.Own ?? [] : base.OwnAuthorization(question);

    protected override Task<RouteResult> RunAsync(RouteRun run, AccessQuestion question)
    {
        if (question.Route.File is ModalFile)
        {
            return RunApartAsync(run, question, null, new(policy.InsideAnotherPage(question.Route), OwnAuthorization(question), []));
        }

        if (EndpointOf(question) is not { } endpoint || !others.HostMatches(endpoint, ContextOf(run, question, endpoint)))
        {
            return Task.FromResult<RouteResult>(new RouteResult.Refuse(404, null));
        }

        var ofPipeline = FileEndpointMetadata.Of(endpoint)!.Authorization;
        return RunApartAsync(
            run,
            question,
            endpoint,
            ofPipeline.SkipsMiddleware
                ? new(ofPipeline.OfApp, ofPipeline.Own, question.Route.File is EndpointFile ? [] : policy.ForAnyPage)
                : new(policy.OfMiddleware(endpoint), ofPipeline.Own, [])
        );
    }

    /// <summary>
    /// Runs in an execution context of its own, as a request does. <see cref="IHttpContextAccessor"/> then gives the made-up context, and
    /// setting it cannot take the real one from the page that asks.
    /// </summary>
    private Task<RouteResult> RunApartAsync(RouteRun run, AccessQuestion question, Endpoint? endpoint, AskedAuthorization required)
    {
        var (culture, uiCulture, activity) = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture, Activity.Current);
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(async () =>
            {
                (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture, Activity.Current) = (
                    culture,
                    uiCulture,
                    activity is { IsStopped: false } ? activity : null
                );
                var context = ContextOf(run, question, endpoint);
                using var request = new AppRequest(app, context);
                run.Services.GetService<IHttpContextAccessor>()?.HttpContext = context;
                HttpOperation.ShareRequest(context);
                if (run.ScopedChecks.Length > 0 && scopesWithAddress.Add(run.Services))
                {
                    HttpOperation.ShareAddress(context, run.Route);
                }

                var authorizer = new AskedAuthorizer(context, canAuthenticate: asking is not null, isMiddleware: endpoint is not null);
                return await RunAsync(run, new AccessOperation(question, authorizer, required));
            });
        }
    }

    /// <summary>The table of access asks for the routes of every host.</summary>
    private string AuthorityOf(ResolvedRoute route) =>
        route is { Subdomain: { } subdomain, Table.Hosts: { } hosts } && subdomain != hosts.SubdomainOf(BaseUri.IdnHost)
            ? new Uri(hosts.OriginOf(subdomain, BaseUri.AbsoluteUri)).Authority
            : BaseUri.Authority;

    private DefaultHttpContext ContextOf(RouteRun run, AccessQuestion question, Endpoint? endpoint)
    {
        // A guard may add an identity to its user.
        var context = new DefaultHttpContext
        {
            RequestServices = run.Services,
            User = User.Clone(),
            RequestAborted = run.Token,
        };
        asking?.CopyTo(context);
        var request = context.Request;
        (request.Method, request.Scheme, request.Host) = (question.Method, BaseUri.Scheme, new HostString(AuthorityOf(run.Route)));
        request.PathBase = PathString.FromUriComponent(BaseUri.AbsolutePath.TrimEnd('/'));
        (request.Path, request.QueryString) = (
            new PathString(Uri.UnescapeDataString(run.Route.Path)),
            new QueryString(run.Route.QueryString)
        );
        request.RouteValues = Dispatcher.RouteValuesOf(run.Route);
        context.SetEndpoint(endpoint);
        context.Features.Set(run.Route.Match);
        return context;
    }

    /// <summary>Evaluates a policy as the middleware does, and challenges nobody.</summary>
    /// <param name="context">The made-up request.</param>
    /// <param name="canAuthenticate">Whether it has the headers of a real one, for a policy that names a sign-in scheme.</param>
    /// <param name="isMiddleware">False for a modal, whose policies get its match as their resource.</param>
    private sealed class AskedAuthorizer(HttpContext context, bool canAuthenticate, bool isMiddleware)
        : Authorizer(context.RequestServices, context.User)
    {
        public override ClaimsPrincipal User => context.User;

        protected override async Task<bool> MeetsAsync(AuthorizationPolicy policy, ResolvedRoute route)
        {
            var asking =
                policy.AuthenticationSchemes.Count == 0
                    ? User
                    : await SchemeUsers.FindAsync(policy.AuthenticationSchemes, User, canAuthenticate ? context : null, Services);
            context.User = isMiddleware ? asking : User;
            return (
                await Services
                    .GetRequiredService<IAuthorizationService>()
                    .AuthorizeAsync(asking, isMiddleware ? context : route.Match, policy)
            ).Succeeded;
        }
    }
}
