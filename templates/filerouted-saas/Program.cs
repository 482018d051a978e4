using System.Text.Json.Serialization;
using FileRoutedSaas;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddDbContext<TrackerDb>(options =>
{
    var connection = builder.Configuration.GetConnectionString("Tracker") ?? "";
    _ = connection.Contains("Host=", StringComparison.OrdinalIgnoreCase) ? options.UseNpgsql(connection) : options.UseSqlite(connection);
});
builder.Services.AddDataProtection().SetApplicationName("FileRoutedSaas").PersistKeysToDbContext<TrackerDb>();

builder.Services.AddAuthorization().AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
builder.Services.AddIdentityCore<IdentityUser>(identity =>
    {
        // The address is the user's name. A long password is stronger than one with rules.
        identity.User.AllowedUserNameCharacters = "";
        identity.Password = new() { RequiredLength = 12, RequireDigit = false, RequireLowercase = false, RequireUppercase = false, RequireNonAlphanumeric = false };
    })
    .AddEntityFrameworkStores<TrackerDb>()
    .AddSignInManager();
builder.Services.ConfigureApplicationCookie(cookie =>
{
    cookie.LoginPath = "/sign-in";
#if (subdomains)
    cookie.Cookie = new SharedCookie(builder.Configuration["FileRouting:SiteUrl"]);
#endif
});

builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();
builder.Services.AddOpenApi().AddProblemDetails().AddValidation();
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new JsonStringEnumConverter()));

var app = builder.Build();
using (var scope = app.Services.CreateScope())
{
    var database = scope.ServiceProvider.GetRequiredService<TrackerDb>().Database;
    await (database.IsNpgsql() ? database.MigrateAsync() : database.EnsureCreatedAsync());
}

app.UseAntiforgery();
app.MapStaticAssets();
app.MapOpenApi();
app.MapFileRoutes<App>();
app.Run();
