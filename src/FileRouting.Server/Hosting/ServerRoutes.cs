using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Hosting;

/// <summary>Answers the runtime's questions from the parts of the server that know.</summary>
internal sealed class ServerRoutes(
    AppPolicy policy,
    OtherEndpoints others,
    RouteTelemetry telemetry,
    Release release,
    RecentRoutes? recent,
    FileSuggestion? suggestion
) : IServerRoutes
{
    public string Release => release.Id;

    public static ServerRoutes Create(IServiceProvider services, FileSuggestion? suggestion) =>
        new(
            services.GetRequiredService<AppPolicy>(),
            services.GetRequiredService<OtherEndpoints>(),
            services.GetRequiredService<RouteTelemetry>(),
            services.GetRequiredService<Release>(),
            services.GetRequiredService<RouteCatalog>().Host.IsDevelopment ? services.GetRequiredService<RecentRoutes>() : null,
            suggestion
        );

    public string StampOf(ClaimsPrincipal user) => UserStamp.Of(user);

    public object[] AuthorizationInsideAnotherPage(ResolvedRoute route) => policy.InsideAnotherPage(route);

    public object[] AuthorizationInCircuit(ResolvedRoute route) => policy.InCircuit(route);

    public bool IsServedElsewhere(string path, UrlPattern shape) => others.Takes(path, shape);

    public void RecordNavigation(ResolvedRoute route, RouteScope scope) => telemetry.RecordNavigation(route, scope);

    public IRouteTrace? BeginTrace(RouteRun run, string operation) =>
        recent is null ? RouteTrace.Unrecorded
        : run.Scope.HttpContext is HttpContext context ? RouteTrace.Of(context)
        : recent.Add(new RouteTrace(operation, AppAddress.Link(run.Route.Path, ""), run.Route.QueryString));

    public string? SuggestFile(string path, FileKind kind) => suggestion?.For(path, kind);
}
