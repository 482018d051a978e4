using System.Text.RegularExpressions;
using FileRouting.IntegrationTests.Browser;

namespace FileRouting.IntegrationTests.Parity;

public enum Twin
{
    /// <summary>Apps/Twin as it is, with no FileRouting.</summary>
    Stock,

    /// <summary>After the steps of the adoption guide.</summary>
    Adopted,

    /// <summary>Adopted, with no <c>@page</c> where a file's name gives the same URL, and with files that a stock app has no match for.</summary>
    Migrated,
}

/// <summary>One app built three ways.</summary>
public sealed class Twins : IAsyncLifetime
{
    private readonly Dictionary<Twin, TestApp> servers = [];
    private readonly Dictionary<(Twin, Mode), Site> shared = [];

    /// <summary>Fails unless the table of differences in the docs has a row that starts so.</summary>
    public static void AssertDocumented(string difference)
    {
        var manual = File.ReadAllText(Path.Combine(Workshop.Repository, "docs", "aspnetcore.md"));
        Assert.Contains("| " + difference, manual[manual.IndexOf("## Differences", StringComparison.Ordinal)..]);
    }

    public async Task InitializeAsync()
    {
        foreach (var twin in Enum.GetValues<Twin>())
        {
            var solution = new TestApp(Workshop.NewFolder()).CopyIn("Twin");
            if (twin != Twin.Stock)
            {
                await AdoptAsync(solution);
            }

            if (twin == Twin.Migrated)
            {
                Migrate(solution);
            }

            servers[twin] = new TestApp(solution.PathOf("Demo"));

            // .NET 11 has new warnings about the stock app's own code, so there they are no errors.
            await servers[twin].DotnetAsync(NextFramework.IsChosen ? ["build"] : ["build", "-warnaserror"]);
        }
    }

    public TestApp this[Twin twin] => servers[twin];

    public Task<Site> StartAsync(Twin twin, Mode mode, bool sendsUser = false) =>
        servers[twin]
            .RunAsync(
                ("ASPNETCORE_ENVIRONMENT", "Production"),
                ("ReloadStaticAssetsAtRuntime", "false"),
                ("DEMO_MODE", mode.ToString()),
                ("SEND_USER", $"{sendsUser}")
            );

    /// <summary>A site that only <see cref="Question"/> may use, since each takes all the telemetry that there is.</summary>
    public async Task<Site> SharedAsync(Twin twin, Mode mode) =>
        shared[(twin, mode)] = shared.GetValueOrDefault((twin, mode)) ?? await StartAsync(twin, mode);

    public Task DisposeAsync()
    {
        shared.Values.ToList().ForEach(site => site.Dispose());
        return Task.CompletedTask;
    }

    private static async Task AdoptAsync(TestApp solution)
    {
        await new TestApp(solution.PathOf("Demo")).AddPackageAsync();
        await new TestApp(solution.PathOf("Demo.Client")).AddPackageAsync("FileRouting");
        solution
            .CopyIn("TwinAdopted")
            .Replace(
                "Demo/Program.cs",
                "var app =",
                "builder.Services.AddFileRouting(routes => routes.Mount(typeof(Modes).Assembly));\nvar app ="
            )
            .Replace("Demo/Program.cs", "MapRazorComponents<", "MapFileRoutes<")
            .Replace("Demo/Program.cs", "app.MapHandlers().Add(ProtectStaff);", "")
            .Replace("Demo/App.razor", "<HeadOutlet", "<FileRouting.RouteHeadOutlet")
            .Replace("Demo.Client/Program.cs", "await builder", "builder.Services.AddFileRouting();\nawait builder");
    }

    private static void Migrate(TestApp solution)
    {
        foreach (
            var file in Directory
                .EnumerateFiles(solution.Folder, "*.razor", SearchOption.AllDirectories)
                .Where(file => Path.GetFileName(Path.GetDirectoryName(file)) != "Declared")
        )
        {
            File.WriteAllText(file, Regex.Replace(File.ReadAllText(file), "^@page .*\n", ""));
        }

        solution.CopyIn("TwinMigrated").Replace("Demo/Program.cs", "MapFileRoutes<", "MapWithMistake<");
    }
}

[CollectionDefinition(nameof(Twins))]
public sealed class SharedTwins : ICollectionFixture<Twins>;
