var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting(routes => routes.Json.MaxDepth = 64);

var app = builder.Build();
app.UseAntiforgery();
app.MapFileRoutes<Writing.App>();
app.Run();
