namespace FileRouting.IntegrationTests.Compatibility;

/// <summary>The command lines for tenants, .NET 11 and a feed. This list may grow and never changes.</summary>
public sealed class LaterCommandTests
{
    [Theory]
    [InlineData("filerouted-saas -n Demo --subdomains --no-restore", "<FileRoutingSubdomain>")]
    [InlineData("filerouted-api -n Demo --framework net11.0 --no-restore", ">net11.0<")]
    [InlineData("filerouted-docs -n Demo --from-feed --no-restore", "<FileRoutingVersion>")]
    public async Task A_template_takes_its_options(string commandLine, string text)
    {
        var made = new TestApp(Workshop.NewFolder());
        await Workshop.TemplateAsync(made.Folder, [.. commandLine.Split(' '), "-o", made.Folder]);

        Assert.Contains(text, made.Read("Demo.csproj"));
    }
}
