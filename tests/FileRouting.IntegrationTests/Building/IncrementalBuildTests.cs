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
        var clock = System.Diagnostics.Stopwatch.StartNew();
        await app.DotnetAsync(generate);
        var (whole, random) = ((int)clock.ElapsedMilliseconds, new Random(5));

        for (
            var kill = int.Parse(
                Environment.GetEnvironmentVariable("FILEROUTING_KILLS") ?? "3",
                System.Globalization.CultureInfo.InvariantCulture
            );
            kill > 0;
            kill--
        )
        {
            app.Write($"Pages/new{kill}.md", "# New");

            // Only our own target: a kill during the SDK's can leave its runtimeconfig.json empty for good.
            using (app.Start(generate))
            {
                await Task.Delay(random.Next(whole / 3, whole));
            }

            await Task.WhenAll(app.DotnetAsync(generate), app.DotnetAsync(generate));
            Assert.Contains($".At(\"/new{kill}\")", File.ReadAllText(app.RouteTreePath));
        }

        await app.DotnetAsync("build", "--no-restore", "-warnaserror");
        using var site = await app.RunAsync();
        await site.ExpectAsync("/new1", 200, "New</h1>");
        Assert.All(Enumerable.Range(0, 100), i => Assert.Equal($"# Page {i}", app.Read($"Pages/page{i}.md")));
    }
}
