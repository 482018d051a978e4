using FileRoutedApi;

var builder = WebApplication.CreateSlimBuilder(args);
#if (!NoHttps)
builder.WebHost.UseKestrelHttpsConfiguration();
#endif
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, ApiJson.Default));
builder.Services.AddOpenApi();
builder.Services.AddFileRouting();
builder.Services.AddSingleton<TodoStore>();

var app = builder.Build();
app.MapOpenApi();
app.MapFileRoutes();
app.Run();
