using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests;

public sealed partial class TemplatesOptionTests
{
    [Theory]
    [InlineData("--style Flat --interactivity None --locales en,fr", "Pages/Planets.$name.razor")]
    [InlineData("--style Folders --all-interactive", "Pages/Planets/[name]/Page.razor")]
    [InlineData("--style Folders --interactivity Auto", "Demo.Client/Pages/(live)/Counter/Page.razor")]
    [InlineData("--style Flat --interactivity WebAssembly --all-interactive --locales en,fr", "Demo.Client/Pages/Planets.$name.razor")]
    public async Task Every_sample_works_with_these_options(string options, string file)
    {
        var made = await Workshop.NewAsync("filerouted-app", options.Split(' '));
        Assert.True(File.Exists(made.PathOf(file)), $"There is no {file}.");
        await made.DotnetAsync("build", "-warnaserror");

        using var site = await (File.Exists(made.PathOf("Demo.csproj")) ? made : new TestApp(made.PathOf("Demo"))).RunAsync();
        await TemplatesTour.TakeAsync(site, hasCounter: !options.Contains("None"), hasClient: options.Contains("WebAssembly"));
        foreach (var url in options.Contains("--locales") ? (string[])["/fr", "/fr/sign-in"] : [])
        {
            var links = (await site.ExpectAsync(url, 200)).Html.QuerySelectorAll("main a:not([data-enhance-nav], [hreflang])");
            Assert.NotEmpty(links);
            Assert.All(links, link => Assert.StartsWith("/fr", link.GetAttribute("href")));
        }
    }

    [Fact]
    public async Task An_empty_app_with_a_client_and_a_space_in_its_name_serves_the_clients_page()
    {
        var made = await Workshop.NewAsync("filerouted-app", "-n", "my-app 2", "--empty", "--interactivity", "Auto", "--all-interactive");
        await made.DotnetAsync("build", "-warnaserror");

        using var site = await new TestApp(made.PathOf("my-app 2")).RunAsync();
        await site.ExpectAsync("/", 200, "Hello", "<main");
    }

    // The template engine leaves part of a false block behind when the block ends its file.
    [Theory]
    [InlineData("filerouted-app")]
    [InlineData("filerouted-app --empty")]
    [InlineData("filerouted-app --locales en,fr --interactivity WebAssembly")]
    [InlineData("filerouted-app --empty --interactivity None --all-interactive --style Folders")]
    [InlineData("filerouted-app --empty --interactivity WebAssembly --style Flat")]
    [InlineData("filerouted-app --interactivity Auto --all-interactive --style Folders")]
    [InlineData("filerouted-wasm")]
    [InlineData("filerouted-wasm --empty --hash-urls --framework net10.0")]
    public async Task Nothing_of_the_template_is_left_in_a_new_app(string command)
    {
        var app = await Workshop.NewAsync(command.Split(' ')[0], command.Split(' ')[1..]);
        var files = Directory
            .GetFiles(app.Folder, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) != ".nupkg")
            .ToList();
        Assert.Contains(files, file => Path.GetFileName(file) == "Default.razor");
        Assert.All(files, file => Assert.DoesNotMatch(Leftover(), Path.GetRelativePath(app.Folder, file) + "\n" + File.ReadAllText(file)));
    }

    [GeneratedRegex(@"#(if|else|endif)|FileRoutedApp|ProjectName(AsTyped|InXml)|ChosenRenderMode|ChosenLocales|Empty\.(Index|Default)")]
    private static partial Regex Leftover();
}
