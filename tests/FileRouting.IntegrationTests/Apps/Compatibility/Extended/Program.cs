var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddFileRouting();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapFileRoutes<Extended.App>().AddInteractiveServerRenderMode();
app.Run();
