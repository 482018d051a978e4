using System.Globalization;
using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>What <c>routes.lock</c> adds to generation, and how long the table of access takes.</summary>
internal static class AccessRow
{
    private const string Guard = """
        public static class Everyone
        {
            public static GuardResult Check(RouteMatch match) => GuardResult.Allow;
        }
        """;

    private const string Table = """
        using System.Diagnostics;
        using System.Security.Claims;

        public static class TableTime
        {
            public static async Task<string> Get(HttpContext context)
            {
                var clock = Stopwatch.StartNew();
                var users = "abcde".ToDictionary(name => $"{name}", name => new ClaimsPrincipal(new ClaimsIdentity("test")));
                var table = await FileRouting.Testing.RouteAccessTable.CreateAsync(context.RequestServices, users, new { id = 7 });
                return $"{table.Rows.Count(row => row.Allows("e"))} {clock.ElapsedMilliseconds}";
            }
        }
        """;

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var routes = fixtures.Scale.Routes;
        var app = (await BlazorApps.OursAsync(routes)).Write("Pages/_Guard.cs", Guard).Write("Pages/Table.route.cs", Table);
        await app.DotnetAsync("build", "-t:LockRoutes");
        var text = app.Read("routes.lock");
        var times = await Sampler.MediansAsync(
            fixtures.Scale.CloseRounds,
            () => Generation.TimeAsync(Generation.Clean(app.Write("routes.lock", text))),
            () => Generation.TimeAsync(Generation.Clean(app.Delete("routes.lock")))
        );
        yield return Figure.TimeAgainst($"Generating {routes:N0} routes with `routes.lock`", times[0], "no lock", times[1], must: 1.1);

        await app.PublishAsync("--no-restore");
        using var site = await app.ServeAsync();
        var answer = (await site.ExpectAsync("/table", 200))
            .Text.Split(' ')
            .Select(number => double.Parse(number, CultureInfo.InvariantCulture))
            .ToArray();

        // The app has five routes of its own, and the table's.
        Assert.Equal(routes + 6, answer[0]);
        yield return new Figure(
            $"`RouteAccessTable` of {routes:N0} guarded routes and five users",
            Figure.Time(answer[1]),
            "",
            answer[1] / 1000,
            "s",
            Goal.AtMost(10)
        );
    }
}
