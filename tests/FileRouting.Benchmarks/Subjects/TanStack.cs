using System.Globalization;

namespace FileRouting.Benchmarks.Subjects;

/// <summary>A TanStack Router project with the sample routes.</summary>
internal sealed class TanStack
{
    private const string Tree = "src/routeTree.gen.ts";

    private readonly TestApp node;

    public TanStack(TestApp node, int routes)
    {
        this.node = node;
        App = NodePeers
            .Fresh(node, "tanstack")
            .Write(
                "src/routes/__root.tsx",
                "import { createRootRoute } from '@tanstack/react-router'\n\nexport const Route = createRootRoute()\n"
            );
        foreach (var route in SampleRoute.First(routes))
        {
            SamplePages.WriteTanStack(App, route);
        }
    }

    public TestApp App { get; }

    public void Clean() => App.Delete(Tree);

    /// <summary>Milliseconds in the generator, in a new Node process. The tree that it writes must have the route.</summary>
    public Task<double> GenerateAsync(SampleRoute expected) => RunAsync(expected);

    /// <summary>The same in a process that has generated the tree without this route, as the one of a dev server has.</summary>
    public Task<double> GenerateAfterAddingAsync(SampleRoute added) => RunAsync(added, App.PathOf($"src/routes{added.Spell("$id")}.tsx"));

    private async Task<double> RunAsync(SampleRoute expected, params string[] arguments)
    {
        using var command = new Command("node", [node.PathOf("generate.mjs"), .. arguments], App.Folder);
        var output = await command.FinishAsync();
        Assert.Contains($"'{expected.Spell("$id")}'", App.Read(Tree));
        return double.Parse(output.Split("milliseconds:")[1].Split('\n')[0], CultureInfo.InvariantCulture);
    }
}
