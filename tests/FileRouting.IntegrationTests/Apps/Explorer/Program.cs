var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();

var app = builder.Build();
app.Use((context, next) =>
{
    context.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
    return next(context);
});
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/blog/feed", () => "feed");
app.MapFileRoutes<Demo.App>();
app.Run();
