using System.Security.Claims;
using FileRouting.Testing;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();

var app = builder.Build();
app.UseAntiforgery();
app.MapFileRoutes<Access.App>();
app.MapGet("/table", async () =>
{
    var table = await RouteAccessTable.CreateAsync(app.Services, new Dictionary<string, ClaimsPrincipal> { ["guest"] = new() }, new { team = "blue" });
    RouteAccessRow row = table.Rows[^1];
    return $"{table}{row.Url} {row.Method} {row.Action ?? "-"} {row.Answers["guest"]} {row.Allows("guest")}";
});
app.Run();
