using System.Text.Json.Nodes;

namespace FileRouting.IntegrationTests.Building;

/// <summary>The items that Visual Studio reads, to decide when to build.</summary>
public sealed class IdeTests
{
    [Fact]
    public async Task A_save_of_any_file_of_the_tree_starts_a_design_time_build_and_the_generated_files_are_inputs()
    {
        string[] read =
        [
            "Pages/Guide.md",
            "Pages/Index.razor",
            "Pages/Ping.route.cs",
            "Pages/_Guard.cs",
            "R&D/Plan.md",
            "../Handbook/Start.md",
        ];
        var app = (await Workshop.BlankAsync()).AddToProject(
            """
            <ItemGroup>
              <FileRoutingFolder Include="R&amp;D" Path="/lab" />
              <FileRoutingFolder Include="../Handbook" Path="/docs" />
            </ItemGroup>
            <Target Name="CollectUpToDateCheckInputDesignTime" />
            """
        );
        Array.ForEach([.. read, "Pages/logo.png", "../Handbook/node_modules/a/b.md"], path => app.Write(path, ""));
        string[] designTime =
        [
            "msbuild",
            "-t:CollectUpToDateCheckInputDesignTime",
            "-p:BuildingInsideVisualStudio=true",
            "-p:DesignTimeBuild=true",
        ];
        await app.DotnetAsync("restore");
        await app.DotnetAsync(designTime);

        var output = await app.DotnetAsync([.. designTime, "-getItem:None,Content,Compile,UpToDateCheckInput"]);
        var items = JsonNode.Parse(output[output.IndexOf('{')..(output.LastIndexOf('}') + 1)])["Items"].AsObject();
        var generators = items.SelectMany(type => type.Value.AsArray()).Where(item => (string)item["Generator"] == "MSBuild:Compile");
        Assert.Equal(read.Append("Layouts/Default.razor").Order(), generators.Select(PathOf).Distinct().Where(IsInTree).Order());

        var inputs = items["UpToDateCheckInput"].AsArray().Select(PathOf).ToList();
        Assert.All([.. read, "Pages/logo.png"], path => Assert.Contains(path, inputs));
        Assert.Contains(inputs, path => path.EndsWith("/RouteTree.g.cs", StringComparison.Ordinal));
        Assert.Contains(inputs, path => path.EndsWith("/RouteContent.g.cs", StringComparison.Ordinal));
    }

    private static string PathOf(JsonNode item) => ((string)item["Identity"]).Replace('\\', '/');

    private static bool IsInTree(string path) => path.Contains('/');
}
