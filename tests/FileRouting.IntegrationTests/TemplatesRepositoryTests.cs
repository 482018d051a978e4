using System.Text.Json;
using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests;

/// <summary>A new project, under the settings that a team's repository already has.</summary>
public sealed partial class TemplatesRepositoryTests
{
    [Fact]
    public async Task An_app_named_App_builds_and_exports_under_central_versions_source_mapping_and_artifacts_output()
    {
        var repository = new TestApp(Workshop.NewFolder());
        var sources = SourceNames().Matches(await repository.DotnetAsync("nuget", "list", "source")).Select(name => name.Groups[1].Value);
        var mapping = string.Concat(sources.Select(name => $"<packageSource key='{name}'><package pattern='*' /></packageSource>"));
        Assert.NotEmpty(mapping);
        repository
            .Write("nuget.config", $"<configuration><packageSourceMapping>{mapping}</packageSourceMapping></configuration>")
            .Write("Directory.Packages.props", ProjectThatSets("ManagePackageVersionsCentrally"))
            .Write("Directory.Build.props", ProjectThatSets("UseArtifactsOutput"));
        await Workshop.TemplateAsync(repository.Folder, "filerouted-app", "-o", "App", "--no-restore");
        var app = new TestApp(repository.PathOf("App"));

        // NuGet asks no source for a package that it has cached, so only an empty cache tries the mapping.
        using var export = app.Start(["build", "-t:ExportSite", "-warnaserror"], ("NUGET_PACKAGES", repository.PathOf("packages")));
        await export.FinishAsync();

        Assert.Contains("<h1", repository.Read("artifacts/bin/App/site/blog/hello-world/index.html"));
        Assert.Empty(Directory.GetDirectories(app.Folder, "obj", SearchOption.AllDirectories));
        Assert.Empty(Directory.GetDirectories(app.Folder, "bin", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task Every_template_restores_under_central_versions()
    {
        var repository = new TestApp(Workshop.NewFolder()).Write(
            "Directory.Packages.props",
            ProjectThatSets("ManagePackageVersionsCentrally")
        );
        foreach (var name in (string[])["api", "docs", "saas", "wasm"])
        {
            await Workshop.TemplateAsync(repository.Folder, "filerouted-" + name, "-o", name, "--no-restore");
        }

        await Workshop.TemplateAsync(repository.Folder, "filerouted-app", "-o", "app", "--interactivity", "Auto", "--no-restore");
        var projects = Directory.GetFiles(repository.Folder, "*.csproj", SearchOption.AllDirectories);
        repository.Write(
            "All.slnx",
            $"<Solution>{string.Concat(projects.Select(path => $"<Project Path='{Path.GetRelativePath(repository.Folder, path)}' />"))}</Solution>"
        );
        await repository.DotnetAsync("restore", "-warnaserror");
    }

    [Fact]
    public async Task Every_template_can_take_FileRouting_from_a_feed()
    {
        var repository = new TestApp(Workshop.NewFolder()).Write(
            "nuget.config",
            $"<configuration><packageSources><add key='ours' value='{await Workshop.PackagesAsync()}' /></packageSources></configuration>"
        );
        foreach (var name in (string[])["api", "app", "docs", "saas", "wasm"])
        {
            await Workshop.TemplateAsync(repository.Folder, "filerouted-" + name, "-o", name, "--from-feed", "--no-restore");
        }

        Assert.Empty(Directory.GetDirectories(repository.Folder, "local-packages", SearchOption.AllDirectories));
        Assert.All(Directory.GetFiles(repository.Folder, "*.csproj", SearchOption.AllDirectories), project =>
        {
            Assert.Contains($">{Workshop.Version}<", File.ReadAllText(project));
            Assert.DoesNotContain("local-packages", File.ReadAllText(project));
        });

        // NuGet asks no source for a package that it has cached, so only an empty cache tries the feed.
        using var build = new TestApp(repository.PathOf("app")).Start(
            ["build", "-warnaserror"],
            ("NUGET_PACKAGES", repository.PathOf("packages"))
        );
        await build.FinishAsync();
    }

    /// <summary>It needs no Docker engine: a folder stands for the file system of the build stage.</summary>
    [Fact]
    public async Task The_steps_of_the_Dockerfile_in_the_docs_publish_an_app_that_has_its_scripts()
    {
        var context = new TestApp(Path.Combine(Workshop.NewFolder(), "MyApp"));
        await Workshop.TemplateAsync(Path.GetDirectoryName(context.Folder), "filerouted-app", "-o", "MyApp", "--empty", "--no-restore");
        var stage = new TestApp(Path.Combine(Workshop.NewFolder(), "MyApp"));
        var page = File.ReadAllText(Path.Combine(Workshop.Repository, "docs", "deployment.md")).ReplaceLineEndings("\n");

        foreach (var step in BuildStage().Match(page).Groups["step"].Captures.Select(line => line.Value.Split(' ')))
        {
            switch (step)
            {
                case ["WORKDIR", _]:
                    break;
                case ["COPY", var from, var to]:
                    Copy(context.PathOf(from), stage.PathOf(to));
                    break;
                case ["RUN", "dotnet", .. var arguments]:
                    await stage.DotnetAsync([.. arguments.Select(argument => argument == "/app" ? stage.Published : argument)]);
                    break;
                default:
                    Assert.Fail($"This test cannot run '{string.Join(' ', step)}'.");
                    break;
            }
        }

        using var site = await stage.ServeAsync();
        await site.ExpectAsync("/", 200, "Hello");
        await site.ExpectAsync("/_framework/blazor.web.js", 200);
    }

    [Theory]
    [InlineData("filerouted-app")]
    [InlineData("filerouted-api")]
    [InlineData("filerouted-wasm")]
    public async Task The_stock_options_choose_the_launch_profiles(string template)
    {
        Assert.Equal(["http", "https"], ProfilesOf(await Workshop.NewAsync(template)));
        Assert.Equal(["http"], ProfilesOf(await Workshop.NewAsync(template, "--no-https")));
        Assert.False(Directory.Exists((await Workshop.NewAsync(template, "--exclude-launch-settings")).PathOf("Properties")));
    }

    [Fact]
    public async Task A_new_project_is_restored_unless_it_is_told_not_to()
    {
        var folder = new TestApp(Workshop.NewFolder());
        await Workshop.TemplateAsync(folder.Folder, "filerouted-app", "--empty", "-o", "Restored");
        await Workshop.TemplateAsync(folder.Folder, "filerouted-app", "--empty", "-o", "Skipped", "--no-restore");

        Assert.Contains("FileRouting.Server", folder.Read("Restored/obj/project.assets.json"));
        Assert.False(Directory.Exists(folder.PathOf("Skipped/obj")));
    }

    [Fact]
    public async Task Every_template_of_the_pack_has_the_icon_that_it_names()
    {
        var hosts = Directory.GetFiles(Path.GetDirectoryName(await Workshop.PackagesAsync()), "ide.host.json", SearchOption.AllDirectories);

        Assert.Equal(Directory.GetDirectories(Path.Combine(Workshop.Repository, "templates")).Length, hosts.Length);
        Assert.All(hosts, host =>
        {
            var icon = JsonElement.Parse(File.ReadAllText(host)).GetProperty("icon").GetString();
            Assert.Equal("PNG"u8, File.ReadAllBytes(Path.Combine(Path.GetDirectoryName(host), icon)).AsSpan(1, 3));
        });
    }

    private static string ProjectThatSets(string property) =>
        $"<Project><PropertyGroup><{property}>true</{property}></PropertyGroup></Project>";

    private static IEnumerable<string> ProfilesOf(TestApp app) =>
        JsonElement
            .Parse(app.Read("Properties/launchSettings.json"))
            .GetProperty("profiles")
            .EnumerateObject()
            .Select(profile => profile.Name);

    /// <summary>As <c>COPY</c> does, puts a file, or what a folder holds, in a folder.</summary>
    private static void Copy(string source, string folder)
    {
        var isFile = File.Exists(source);
        foreach (var file in isFile ? [source] : Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var target = Path.Combine(folder, isFile ? Path.GetFileName(file) : Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(file, target, overwrite: true);
        }
    }

    [GeneratedRegex(@"^\s*\d+\.\s+(.+) \[Enabled\]", RegexOptions.Multiline)]
    private static partial Regex SourceNames();

    [GeneratedRegex(@"^FROM \S+ AS build\n(?:(?<step>.+)\n)+", RegexOptions.Multiline)]
    private static partial Regex BuildStage();
}
