using System.Diagnostics;
using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Rows;

namespace FileRouting.Benchmarks;

/// <summary>Runs the chosen rows. The table goes to standard output as it grows, and all else to standard error.</summary>
internal static class BenchCommand
{
    private static readonly (string Name, Func<Fixtures, IAsyncEnumerable<Figure>> Run)[] Rows =
    [
        ("match", MatchRow.RunAsync),
        ("generate", GenerateRow.RunAsync),
        ("markdown", MarkdownRow.RunAsync),
        ("build", BuildRow.RunAsync),
        ("start", StartRow.RunAsync),
        ("requests", RequestsRow.RunAsync),
        ("hover", HoverRow.RunAsync),
        ("data", DataRow.RunAsync),
        ("actions", ActionRow.RunAsync),
        ("access", AccessRow.RunAsync),
        ("locales", LocalesRow.RunAsync),
        ("tenants", TenantsRow.RunAsync),
        ("site", SiteRow.RunAsync),
        ("download", DownloadRow.RunAsync),
        ("watch", WatchRow.RunAsync),
        ("limits", LimitsRow.RunAsync),
        ("large", LargeRow.RunAsync),
        ("try", TryRow.RunAsync),
    ];

    public static async Task<int> RunAsync(string[] arguments)
    {
        var quick = arguments.Contains("--quick");
        var names = arguments.Where(argument => argument != "--quick").ToArray();
        if (names.Except(Rows.Select(row => row.Name)).Any())
        {
            Console.Error.WriteLine($"Usage: dotnet build/bench.cs [--quick] [{string.Join("] [", Rows.Select(row => row.Name))}]");
            return 2;
        }

        var fixtures = new Fixtures(quick ? Scale.Quick : Scale.Full);
        var passed = true;
        Console.Error.WriteLine(
            quick
                ? "A quick run only shows that each row works. Its figures mean nothing."
                : $"{Environment.ProcessorCount} cores, .NET {Environment.Version}"
        );
        Console.WriteLine(Figure.Header);
        foreach (var (name, run) in Rows.Where(row => names.Length == 0 || names.Contains(row.Name)))
        {
            var clock = Stopwatch.StartNew();
            try
            {
                await foreach (var figure in run(fixtures))
                {
                    Console.WriteLine(figure);
                    passed &= quick || figure.Passes;
                }
            }
            catch (Exception error)
            {
                // The other rows have cost minutes, or still can be measured.
                Console.WriteLine($"| `{name}` | FAILED | | | | |");
                Console.Error.WriteLine(error);
                passed = false;
            }

            Console.Error.WriteLine($"({name} took {clock.Elapsed.TotalSeconds:F0} s)");
        }

        return passed ? 0 : 1;
    }
}
