using System.Diagnostics;
using FileRouting.Tool.Projects;

namespace FileRouting.ToolTests;

/// <summary>Both commands on what the installed SDK's own templates write.</summary>
[Trait("Speed", "Slow")]
public sealed class StockTemplateTests
{
    [Theory]
    [InlineData("blazor -int None")]
    [InlineData("blazor -int Server -au Individual")]
    [InlineData("blazor -int WebAssembly")]
    [InlineData("blazor -int Auto -au Individual")]
    [InlineData("blazor -int Server --all-interactive")]
    [InlineData("blazor -int WebAssembly --all-interactive -au Individual")]
    [InlineData("blazor -int Auto --all-interactive --empty --use-program-main")]
    [InlineData("blazorwasm")]
    [InlineData("blazorwasm -au Individual --use-program-main")]
    public async Task Every_url_is_kept_and_only_the_account_pages_stay(string template)
    {
        var app = await NewAsync(template);
        var before = Declared(app.Open());

        var after = app.Adopt().Migrate().Open();

        var named = after
            .Projects.SelectMany(project => project.Tree.Files)
            .SelectMany(file => file.Urls)
            .Select(url => url.Pattern.ToString());
        var staying = Declared(after);
        Assert.Contains("/", before);
        Assert.Equal(
            before,
            named.Select(url => url.Replace('[', '{').Replace(']', '}')).Concat(staying).Order(),
            StringComparer.OrdinalIgnoreCase
        );
        Assert.Equal(before.Where(url => url.StartsWith("/Account", StringComparison.Ordinal)), staying);
        Assert.Empty(after.Diagnostics(errors: true));
        Assert.Single(app.Files.Keys, path => path.EndsWith(".razor", StringComparison.Ordinal) && app[path].Contains("<FileRouter "));
        Assert.All(after.Projects, project => Assert.Single(App.Calls(project, "AddFileRouting")));
    }

    private static List<string> Declared(App app) =>
        [
            .. app
                .Projects.SelectMany(project => project.Components.SelectMany(path => project.Code(path).Razor.Named("page")))
                .Select(page => page.Value.Trim('"'))
                .Order(),
        ];

    private static async Task<Sample> NewAsync(string template)
    {
        using var folder = new Folder();
        var start = new ProcessStartInfo(
            "dotnet",
            ["new", .. template.Split(' '), "-n", "Demo", "-o", folder.Top, "--no-restore", "--no-update-check"]
        )
        {
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(start);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, output);

        var (app, root) = (new Sample(), ProjectFinder.Find(folder.Top).DirectoryName);
        foreach (var file in Directory.EnumerateFiles(folder.Top, "*", SearchOption.AllDirectories))
        {
            app.Files[Path.GetRelativePath(root, file).Replace('\\', '/')] = await File.ReadAllBytesAsync(file);
        }

        return app;
    }
}
