using Demo;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddFileRouting();
builder.Services.AddHandWritten();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapHandWritten();
app.MapFileRoutes<App>().AddInteractiveServerRenderMode();
app.Run();
