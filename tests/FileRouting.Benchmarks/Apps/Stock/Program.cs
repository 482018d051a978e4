var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/api/products/{id:int}", (int id) => new { id, name = $"Product {id}" });

// The most that this server can do for a body of a given size.
var bytes = new byte[64 * 1024];
app.MapGet("/fixed/{length:int}", (int length) => Results.Bytes(bytes.AsMemory(0, length), "text/html"));
app.MapRazorComponents<Demo.App>().AddInteractiveServerRenderMode();
app.Run();
