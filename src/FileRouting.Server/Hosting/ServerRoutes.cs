using System.Security.Claims;
using FileRouting.Endpoints;
using FileRouting.Matching;
using FileRouting.Navigation;
using FileRouting.Patterns;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Hosting;

/// <summary>Answers the runtime's questions from the parts of the server that know.</summary>
internal sealed class ServerRoutes(
    AppPolicy policy,
    OtherEndpoints others,
    RouteTelemetry telemetry,
    Release release,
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
            suggestion
        );

    public string StampOf(ClaimsPrincipal user) => UserStamp.Of(user);

    public object[] AuthorizationInsideAnotherPage(RouteMatch match) => policy.InsideAnotherPage(match);

    public object[] AuthorizationInCircuit(RouteMatch match) => policy.InCircuit(match);

    public bool IsServedElsewhere(string path, UrlPattern shape) => others.Takes(path, shape);

    public void RecordNavigation(RouteMatch match, RouteScope scope) => telemetry.RecordNavigation(match, scope);

    public string? SuggestFile(string path, FileKind kind) => suggestion?.For(path, kind);
}
