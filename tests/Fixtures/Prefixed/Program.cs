using Demo;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();

var app = builder.Build();
app.UseStatusCodePagesWithReExecute("/missing", createScopeForStatusCodePages: true);
app.UseAntiforgery();
app.MapFileRoutes<App>();
app.Run();
