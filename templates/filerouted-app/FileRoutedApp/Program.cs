using FileRoutedApp;
#if (!empty)
using Microsoft.AspNetCore.Authentication.Cookies;
#endif

var builder = WebApplication.CreateBuilder(args);
#if (interactivity == "Server")
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
#elseif (interactivity == "WebAssembly")
builder.Services.AddRazorComponents().AddInteractiveWebAssemblyComponents();
#elseif (interactivity == "Auto")
builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddInteractiveWebAssemblyComponents();
#else
builder.Services.AddRazorComponents();
#endif
#if (HasClient)
builder.Services.AddFileRouting(routes => routes.Mount(typeof(FileRoutedApp.Client.Urls).Assembly));
#else
builder.Services.AddFileRouting();
#endif
#if (!empty)

builder.Services.AddSingleton<GuestbookStore>();
builder.Services.AddAuthentication(CookieAuthenticationDefaults.AuthenticationScheme).AddCookie(cookie => cookie.LoginPath = "/sign-in");
builder.Services.AddAuthorization();
builder.Services.AddCascadingAuthenticationState();
#endif

var app = builder.Build();
#if (HasDebugProxy)
if (app.Environment.IsDevelopment())
{
    app.UseWebAssemblyDebugging();
}

#endif
app.UseAntiforgery();
app.MapStaticAssets();
#if (interactivity == "Server")
app.MapFileRoutes<App>().AddInteractiveServerRenderMode();
#elseif (interactivity == "WebAssembly")
app.MapFileRoutes<App>().AddInteractiveWebAssemblyRenderMode();
#elseif (interactivity == "Auto")
app.MapFileRoutes<App>().AddInteractiveServerRenderMode().AddInteractiveWebAssemblyRenderMode();
#else
app.MapFileRoutes<App>();
#endif
#if (!empty)
app.MapSitemap();
#endif
app.Run();
