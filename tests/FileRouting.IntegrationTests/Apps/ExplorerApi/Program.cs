using Microsoft.AspNetCore.Mvc.ApiExplorer;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddEndpointsApiExplorer();
builder.Services.AddFileRouting();

var app = builder.Build();
app.MapFileRoutes();
app.MapGet("/described", (IApiDescriptionGroupCollectionProvider api) => api.ApiDescriptionGroups.Items.SelectMany(group => group.Items).Select(item => item.RelativePath));
app.Run();
