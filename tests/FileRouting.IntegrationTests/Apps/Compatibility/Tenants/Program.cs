var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();

var app = builder.Build();
app.UseAntiforgery();
app.MapFileRoutes<Tenants.App>();
app.Run();
