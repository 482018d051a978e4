namespace FileRouting.ServerTests;

public sealed class StartupTests
{
    [Theory]
    [InlineData("AddFileRouting", "builder.Services.AddFileRouting();")]
    [InlineData("MapFileRoutes", "app.MapFileRoutes<App>()")]
    [InlineData("Signals", "Pages/Load/Slow/[how].razor: Load takes 'Signals signals'")]
    [InlineData("Members", "Pages/Teams/[team]/_Guard.cs: Check takes 'Members members'")]
    [InlineData("Catalog", "Pages/Api/Products/[id=int].route.cs")]
    [InlineData("Mailer", "Pages/Api/Mail.route.cs: Post takes 'IMailer mailer'")]
    [InlineData("Policy", "Pages/Teams/[team]/Office/_Guard.cs cannot be enforced")]
    [InlineData("RateLimiter", "Pages/Limited/_Guard.cs has [EnableRateLimiting]")]
    public async Task What_is_missing_stops_the_start_up_and_is_named(string omitted, string message) =>
        Assert.Contains(message, await StartupErrorAsync("Backend", Backend.Database, ("Omit", omitted)));

    [Theory]
    [InlineData("Attribute", "DenyAttribute")]
    [InlineData("Type", "TypeFilterAttribute")]
    [InlineData("Service", "ServiceFilterAttribute")]
    public async Task An_MVC_authorization_filter_on_a_handler_stops_the_start_up(string filter, string name) =>
        Assert.Contains(
            $"Pages/Api/Mail.route.cs has {name}",
            await StartupErrorAsync("Backend", Backend.Database, ("MailFilter", filter))
        );

    [Fact]
    public async Task An_app_without_a_FileRouter_does_not_start() =>
        Assert.Contains("<FileRouting.FileRouter />", await StartupErrorAsync("NoRouter"));

    private static async Task<string> StartupErrorAsync(string fixture, params (string, string)[] settings)
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(async () =>
        {
            await using var site = await TestSite.StartAsync(fixture, [.. TestSite.Production, .. settings]);
        });
        return error.Message;
    }
}
