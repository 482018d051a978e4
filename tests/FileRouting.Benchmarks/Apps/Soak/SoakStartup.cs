using System.Security.Claims;

[assembly: HostingStartup(typeof(SoakStartup))]

/// <summary>Signs a visitor in from a cookie, whatever Program.cs has. Only a test app may believe a cookie like this.</summary>
public sealed class SoakStartup : IHostingStartup, IStartupFilter
{
    public void Configure(IWebHostBuilder builder) => builder.ConfigureServices(services => services.AddSingleton<IStartupFilter>(this));

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use((context, rest) =>
        {
            if (context.Request.Cookies["soak-visitor"] is { } name)
            {
                context.User = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, name)], "soak"));
            }

            return rest(context);
        });
        next(app);
    };
}
