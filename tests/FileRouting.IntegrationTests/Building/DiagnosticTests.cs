using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Building;

public sealed class DiagnosticTests
{
    [Fact]
    public async Task Problems_reach_the_user_with_their_file_and_line()
    {
        var app = (await Workshop.BlankAsync())
            .Write("Pages/Blog/[id].razor", "")
            .Write("Pages/Blog/[slug].razor", "")
            .Write("Pages/Bad.md", "---\ntitle: fine\nbad: a: b\n---")
            .Write("Pages/_Parts/Card.razor", "")
            .Write("Pages/Index.razor", "<p></p>\n<a href=\"/blgo/1\">x</a>");
        var output = (await app.FailAsync("build", "-v:d", "-p:FileRoutingUrlCase=Snake")).Replace('\\', '/');
        Assert.Contains("Pages/Blog/[slug].razor : error FR1001: This file and Pages/Blog/[id].razor both answer /blog/*.", output);
        Assert.Contains("Pages/Bad.md(3,7): error FR1007", output);
        Assert.Contains("Pages/Index.razor(2,10): warning FR2001", output);
        Assert.Contains("Demo.csproj : error FR1011: FileRoutingUrlCase", output);
        var help = new Uri(Regex.Match(output, @"See (\S+#fr1001)").Groups[1].Value).LocalPath;
        Assert.Contains("## FR1001", File.ReadAllText(help));
        Assert.True(File.Exists(Path.Combine(Path.GetDirectoryName(help), "conventions.md")));
        Assert.Contains("Pages/_Parts/Card.razor: skipped, because its name or its folder's marks it as private.", output);
        Assert.Contains("Pages/Index.razor: page at /.", output);
        Assert.DoesNotContain("error CS", output);

        // Only the compiler can tell that a loader returns the wrong type, or that a link's page has gone.
        app.Delete("Pages")
            .Write(
                "Pages/Post.razor",
                "@inherits DataPage<Uri>\n@Urls.Gone()\n@code {\n    static Task<string> Load() => Task.FromResult(\"\");\n}"
            );
        output = (await app.FailAsync("build", "--no-restore")).Replace('\\', '/');
        Assert.Matches(@"Demo/Pages/Post\.razor\(4,\d+\): error CS", output);
        Assert.Contains("'Gone'", output);
        Assert.DoesNotContain("RouteTree.g.cs(", output);

        Assert.Matches(
            @"/post +page +Pages/Post\.razor +Urls\.Post +Demo\.Pages\.Post",
            await app.DotnetAsync("build", "--no-restore", "-t:ListRoutes")
        );
    }

    [Fact]
    public async Task An_SDK_that_drops_our_names_for_components_is_an_error_that_says_so()
    {
        var app = (await Workshop.BlankAsync())
            .Write("Pages/about.razor", "")
            .AddToProject(
                """
                <Target Name="AsIfTheHookWereGone" AfterTargets="_FileRoutingNameComponents">
                  <ItemGroup><RazorComponent Remove="@(RazorComponent)" /></ItemGroup>
                </Target>
                """
            );
        Assert.Contains("error FR1012: FileRouting renames some components", await app.FailAsync("build"));
    }

    [Fact]
    public async Task An_excluded_file_is_compiled_only_if_the_project_has_it()
    {
        var app = (await Workshop.BlankAsync())
            .Write("Pages/old/broken.razor", "@code { wrong }")
            .Write("Pages/Parts/card.razor", "")
            .Write("Pages/Index.razor", "@typeof(Parts.Card)")
            .AddToProject(
                """<ItemGroup><Content Remove="Pages/old/**" /><FileRoutingExclude Include="Pages/old;Pages/Parts" /></ItemGroup>"""
            );
        await app.DotnetAsync("build", "-warnaserror");
    }

    [Fact]
    public async Task The_server_package_in_a_WebAssembly_project_names_the_right_one()
    {
        var app = (await Workshop.NewAsync("filerouted-wasm", "--empty")).Replace(
            "Demo.csproj",
            "\"FileRouting\"",
            "\"FileRouting.Server\""
        );
        var output = await app.FailAsync("build");
        Assert.Contains("reference the package FileRouting instead", output);
        Assert.DoesNotContain("NETSDK", output);
    }
}
