using Demo;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddFileRouting(routes => routes.Mount(typeof(Flat.Links).Assembly, "/flat"));
builder.Services.AddFileRouting((FileRoutingOptions routes) => routes.Mount(typeof(Folders.Urls).Assembly));

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapFileRoutes<App>().AddInteractiveServerRenderMode();
app.MapSitemap();
app.Run();

// What only another kind of app can run must still compile.
internal static class Elsewhere
{
    public static FileRoutingOptions Lazy(FileRoutingOptions routes) => routes.MountLazy("Reports", "/reports");

    public static IEndpointConventionBuilder Api(WebApplication app) => app.MapFileRoutes();
}
