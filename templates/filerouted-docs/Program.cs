var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapFileRoutes<FileRoutedDocs.App>();
app.MapSitemap();
app.Run();
