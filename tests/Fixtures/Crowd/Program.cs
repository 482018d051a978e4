using Demo;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();
if (builder.Configuration.GetValue<bool>("HideBeta"))
{
    builder.Services.AddSingleton<MatcherPolicy, HideBeta>();
}

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/7", () => "written by hand");
app.MapGet("/in-matcher", (EndpointDataSource source) => source.Endpoints.Count(IsPageInMatcher) > 0);
app.MapFileRoutes<App>();
app.Run();

static bool IsPageInMatcher(Endpoint endpoint) =>
    endpoint.Metadata.GetMetadata<Microsoft.AspNetCore.Components.Endpoints.ComponentTypeMetadata>() is not null
    && endpoint.Metadata.GetMetadata<ISuppressMatchingMetadata>() is null;
