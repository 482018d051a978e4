using Demo;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddHttpContextAccessor().AddFileRouting();
builder.Services.AddAuthentication().AddCookie(cookie => cookie.LoginPath = "/oops");
builder.Services.AddAuthorization();

var app = builder.Build();
app.UseExceptionHandler("/oops");
app.UseRequestLocalization(options =>
{
    options.AddSupportedCultures("en", "fr", "de").AddSupportedUICultures("en", "fr", "de").SetDefaultCulture("en");
    options.ApplyCurrentCultureToResponseHeaders = true;
});
app.UseAntiforgery();
app.MapFileRoutes<App>();
app.MapSitemap();
app.MapGet("/{language}/crash", string (string language) => throw new FormatException());
app.MapGet("/test/localize", (string url, string locale) => RouteTree.Localize(url, locale));
app.Run();
