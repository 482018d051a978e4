using System.Security.Claims;
using Demo;
using Microsoft.AspNetCore.Http.Features;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();
builder.Services.AddAuthentication().AddCookie();
builder.Services.AddAuthorization().AddSingleton<Journal>().AddScoped<CurrentTeam>();
builder.Services.Configure<FormOptions>(limits => limits.ValueLengthLimit = 10_000);

var app = builder.Build();
app.Use((context, next) =>
{
    if (context.Request.Cookies["role"] is { } role)
    {
        context.User = new(new ClaimsIdentity([new Claim(ClaimTypes.Name, role), new Claim(ClaimTypes.Role, role)], "test"));
    }

    return next(context);
});
app.UseAuthorization();
app.UseAntiforgery();
app.MapFileRoutes<App>();
app.MapGet("/test/journal", (Journal journal) => journal.Take());
app.Run();
