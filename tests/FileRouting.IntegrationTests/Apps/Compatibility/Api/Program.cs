var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.AddFileRouting();

var app = builder.Build();
app.MapFileRoutes().WithTags("files");
app.Run();
