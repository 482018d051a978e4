namespace FileRouting.IntegrationTests.Compatibility;

/// <summary>The command lines that users' scripts may have. This list may grow and never changes.</summary>
public sealed class CommandTests
{
    private const string SdkOptions = "--framework net10.0 --no-https --exclude-launch-settings --no-restore";

    [Theory]
    [InlineData($"filerouted-app -n Demo --empty --style Flat --interactivity None {SdkOptions}", "Demo.csproj", ">Flat<")]
    [InlineData("filerouted-app -n Demo --interactivity Auto --all-interactive --no-restore", "Demo.Client/Program.cs", "AddFileRouting")]
    [InlineData("filerouted-app -n Demo --locales en,fr --no-restore", "Demo.csproj", "<FileRoutingLocales>")]
    [InlineData($"filerouted-docs -n Demo --locales en,fr {SdkOptions}", "Demo.csproj", "<FileRoutingLocales>")]
    [InlineData($"filerouted-api -n Demo {SdkOptions}", "Program.cs", "MapFileRoutes")]
    [InlineData($"filerouted-wasm -n Demo --empty --hash-urls {SdkOptions}", "Demo.csproj", "<FileRoutingHashUrls>true")]
    [InlineData("filerouted-packages", "local-packages/FileRouting.props", "FileRoutingVersion")]
    [InlineData("filerouted-loader -n Orders", "Orders.load.cs", "Load(")]
    public async Task A_template_takes_its_options(string commandLine, string file, string text)
    {
        var made = new TestApp(Workshop.NewFolder());
        await Workshop.TemplateAsync(made.Folder, [.. commandLine.Split(' '), "-o", made.Folder]);

        Assert.Contains(text, made.Read(file));
    }

    [Fact]
    public async Task The_tool_takes_a_project_and_a_dry_run()
    {
        var app = await Workshop.NewAsync("blazor", "--empty");

        Assert.Contains("+app.MapFileRoutes<App>()", await PackedTool.RunAsync(app.Folder, ["adopt", "Demo.csproj", "--dry-run"]));
        Assert.DoesNotContain("MapFileRoutes", app.Read("Program.cs"));
        await PackedTool.RunAsync(app.Folder, ["adopt"]);
        Assert.Contains("Index.razor", await PackedTool.RunAsync(app.Folder, ["migrate", "Demo.csproj", "--dry-run"]));
        Assert.False(File.Exists(app.PathOf("Components/Pages/Index.razor")));
        await PackedTool.RunAsync(app.Folder, ["migrate"]);
        Assert.True(File.Exists(app.PathOf("Components/Pages/Index.razor")));
    }
}
