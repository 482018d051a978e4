namespace FileRouting.ServerTests.Combinations;

/// <summary>
/// A route takes five things from its surroundings: the user, the culture, the service scope, the base path and the host. This draws
/// trees with guards, locales, subdomains, modals, loaders and the cache, and checks all five in each place that runs a route.
/// </summary>
public sealed class CombinationTests
{
    private const int Steps = 150;

    private static readonly string[] Places =
    [
        "request",
        "modal in a request",
        "panel in a request",
        "HTTP prefetch",
        "data request",
        "page as a modal",
        "circuit",
        "modal in a circuit",
        "panel in a circuit",
        "circuit prefetch",
        "reconnect",
        "another user's event",
    ];

    /// <summary>Set FILEROUTING_TREES for a longer run.</summary>
    [Fact]
    public async Task No_answer_holds_the_value_of_another_user_tenant_or_locale()
    {
        var seen = new Dictionary<string, int>();
        var trees = int.TryParse(Environment.GetEnvironmentVariable("FILEROUTING_TREES"), out var count) ? count : 16;
        for (var seed = 0; seed < trees; seed++)
        {
            await WalkAsync(seed, seen);
        }

        Assert.Empty(
            Places
                .SelectMany(place => (string[])[place + ", with a tenant", place + ", on a subdomain"])
                .Append("stale renewal")
                .Except(seen.Keys)
        );
    }

    private static async Task WalkAsync(int seed, Dictionary<string, int> seen)
    {
        var random = new Random(seed);
        var tree = new DrawnTree(random, hasSubdomains: seed % 2 == 1);
        await using var app = await DrawnApp.StartAsync(tree);
        var locales = random.GetItems(DrawnTree.Locales, 4);
        string[] names = ["ada", "bob", null, null];
        var visitors = names
            .Select((name, i) => new Visitor(app, tree, random, name, locales[i], i % 2 == 0 ? "" : "/app", seen))
            .ToArray();
        var history = new List<string>();
        for (var step = 0; step < Steps; step++)
        {
            // Those who have signed in take most of the steps. The others are there for the cache.
            var index = random.Next(6) % visitors.Length;
            var error = await Record.ExceptionAsync(() => visitors[index].StepAsync(visitors[index ^ 1]));
            history.Add(visitors[index].LastStep);
            Assert.True(
                error is null,
                $"Seed {seed}: {string.Join(", ", tree.Sections.AsEnumerable())}\n{string.Join('\n', history.TakeLast(12))}\n{error}"
            );
        }

        foreach (var visitor in visitors)
        {
            await visitor.CloseAsync();
        }

        Assert.DoesNotContain("failed", app.Log);
    }
}
