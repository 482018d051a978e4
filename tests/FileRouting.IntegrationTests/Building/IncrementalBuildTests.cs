using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.MSBuild;

namespace FileRouting.IntegrationTests.Building;

public sealed class IncrementalBuildTests
{
    [Fact]
    public async Task Each_change_regenerates_and_nothing_else_does()
    {
        var app = (await Workshop.BlankAsync()).Write("Pages/ContactUs.razor", "<h1>one</h1>").Write("Pages/Guide.md", "# Guide");
        await app.DotnetAsync("build", "-warnaserror");
        var ours = Directory.GetFiles(Path.GetDirectoryName(app.RouteTreePath)).Append(app.PathOf("obj/Debug/net10.0/Demo.dll")).ToArray();
        var written = ours.Select(File.GetLastWriteTimeUtc).ToArray();
        await app.DotnetAsync("build", "--no-restore");
        Assert.Equal(written, ours.Select(File.GetLastWriteTimeUtc));

        File.Move(app.PathOf("Pages/Guide.md"), app.PathOf("Pages/Manual.md"));
        await app.DotnetAsync("msbuild", "-t:GenerateRouteTree", "-p:FileRoutingUrlCase=Preserve");
        var tree = File.ReadAllText(app.RouteTreePath);
        Assert.Contains("\"/Manual\"", tree);
        Assert.Contains("\"/ContactUs\"", tree);
        Assert.DoesNotContain("Guide.md", tree);

        await app.DotnetAsync("clean");
        Assert.Null(app.RouteTreePath);
    }

    [Fact]
    public async Task An_editor_sees_the_link_of_a_page_that_was_never_built_and_survives_a_bad_name()
    {
        var app = await Workshop.BlankAsync();
        await app.DotnetAsync("restore");
        app.Write("Pages/Zebras/[id=int].razor", "@Id").Write("Pages/[open.razor", "");

        using var workspace = MSBuildWorkspace.Create(new Dictionary<string, string> { ["NUGET_PACKAGES"] = Workshop.Variables[0].Value });
        var compilation = await (await workspace.OpenProjectAsync(app.PathOf("Demo.csproj"))).GetCompilationAsync();
        var link = Assert.IsAssignableFrom<IMethodSymbol>(
            Assert.Single(compilation.GetTypeByMetadataName("Demo.Urls").GetMembers("ZebrasById"))
        );
        Assert.Equal(SpecialType.System_Int32, Assert.Single(link.Parameters).Type.SpecialType);
        Assert.Contains("error FR1002", await app.FailAsync("build", "--no-restore"));
    }

    /// <summary>Set FILEROUTING_KILLS for a longer run.</summary>
    [Fact]
    public async Task The_build_after_a_killed_or_a_parallel_one_is_right_and_no_file_of_the_users_changes()
    {
        var app = await Workshop.BlankAsync();
        Enumerable.Range(0, 100).ToList().ForEach(i => app.Write($"Pages/page{i}.md", $"# Page {i}"));
        string[] generate = ["msbuild", "-t:GenerateRouteTree"];
        await app.DotnetAsync("restore");
        await app.DotnetAsync(generate);
        var kills = int.TryParse(Environment.GetEnvironmentVariable("FILEROUTING_KILLS"), out var count) ? count : 2;
        for (var kill = kills; kill > 0; kill--)
        {
            app.Write($"Pages/new{kill}.md", "# New");
            var output = await KillInTaskAsync(app, generate, whileWriting: kill % 2 == 0);
            Assert.DoesNotContain("Done executing task \"GenerateRouteTree\"", output);
            await Task.WhenAll(app.DotnetAsync(generate), app.DotnetAsync(generate));
            Assert.Contains($".At(\"/new{kill}\")", File.ReadAllText(app.RouteTreePath));
        }

        await app.DotnetAsync("build", "--no-restore", "-warnaserror");
        using var site = await app.RunAsync();
        await site.ExpectAsync("/new1", 200, "New</h1>");
        Assert.All(Enumerable.Range(0, 100), i => Assert.Equal($"# Page {i}", app.Read($"Pages/page{i}.md")));
    }

    /// <summary>Kills a build when the task has started, or when it first writes, and returns what the build has logged.</summary>
    private static async Task<string> KillInTaskAsync(TestApp app, string[] generate, bool whileWriting)
    {
        // Each of these takes the task some time to convert, after which it writes its outputs.
        var text = string.Concat(Enumerable.Repeat($"Some *words* of {Guid.NewGuid()}.\n\n", 2_000));
        Enumerable.Range(0, 20).ToList().ForEach(i => app.Write($"Pages/long{i}.md", $"# {i}\n\n{text}"));
        using var watcher = new FileSystemWatcher(Path.GetDirectoryName(app.RouteTreePath), "*.g.cs*");
        using var build = app.Start([.. generate, "-v:detailed", "-tl:off"]);
        watcher.Created += (_, _) => build.Process.Kill();
        watcher.EnableRaisingEvents = whileWriting;
        if (!whileWriting)
        {
            await Poll.UntilAsync(() => Task.FromResult(build.Output.Contains("Task \"GenerateRouteTree\"")), () => build.Output);
            build.Process.Kill();
        }

        await build.FinishAsync(fails: true);
        Assert.Contains("Task \"GenerateRouteTree\"", build.Output);
        return build.Output;
    }
}
