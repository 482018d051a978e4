// The start-up check looks for FileRouter in the whole assembly, so this mistake needs a project of its own.
var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();

var app = builder.Build();
app.UseAntiforgery();
app.MapFileRoutes<Demo.App>();
app.Run();
