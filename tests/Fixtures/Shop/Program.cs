using Demo;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddOpenApi().AddFileRouting();
builder.Services.AddScoped(_ => new Tenant("registered"));
builder.Services.AddSingleton<Clock>().AddSingleton<TimeProvider>(services => services.GetRequiredService<Clock>());
builder.Services.AddSingleton<Stock>();

var app = builder.Build();
app.UseAntiforgery();
app.MapOpenApi();
app.MapFileRoutes<App>();
app.MapPost("/test/wait", (int minutes, Clock clock) => clock.Ahead += TimeSpan.FromMinutes(minutes));
app.MapPost("/test/stock", (string item, string state, Stock stock) => stock.Set(item, state));
app.MapGet("/test/loads", (string item, Stock stock) => stock.Loads.GetValueOrDefault(item));
app.MapPost("/test/evict", (string tag) => RouteCache.EvictTagAsync(tag));
app.Run();
