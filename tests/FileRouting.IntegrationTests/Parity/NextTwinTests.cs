using FileRouting.IntegrationTests.Browser;

namespace FileRouting.IntegrationTests.Parity;

/// <summary>The twin test, with all three apps built for .NET 11.</summary>
public sealed class NextTwinTests(NextTwinTests.OnNet11 twins) : IClassFixture<NextTwinTests.OnNet11>
{
    public static TheoryData<string> Names => [.. Questions.All.Select(question => question.Name)];

    [Theory, MemberData(nameof(Names))]
    public Task The_twins_answer_alike(string name)
    {
        // From .NET 11 on, a stock page answers HEAD too.
        var question = Questions.All.Single(each => each.Name == name) switch
        {
            { Name: "HEAD of a page" or "a method that a page lacks" } differed => differed with
            {
                StockSays = differed.Difference.WeSay,
                Difference = default,
            },
            var same => same,
        };
        return TwinRequestTests.CompareAsync(twins, question, Mode.Static);
    }

    [Theory]
    [InlineData(Mode.GlobalServer, "Server")]
    [InlineData(Mode.GlobalWebAssembly, "WebAssembly")]
    public async Task An_interactive_router_navigates(Mode mode, string renderer)
    {
        using var site = await twins.StartAsync(Twin.Migrated, mode);
        await using var tab = await Tab.OpenAsync(site.Origin);
        await tab.LoadAsync("/");
        await tab.ShowsAsync(renderer, "#live");
        await tab.Page.EvaluateAsync("window.hasStayed = true");
        await tab.FollowAsync("/tally/7");
        await tab.UntilAsync("window.hasStayed && document.querySelector('h1').textContent.trim() == 'Tally 7'");
    }

    public sealed class OnNet11 : Twins
    {
        /// <summary>.NET 11 has new warnings about the stock app's own code, so here they are no errors.</summary>
        protected override async Task BuildAsync(TestApp solution, TestApp server)
        {
            solution.Write("Directory.Build.targets", NextFramework.Targets).Replace("Directory.Build.props", "net10.0", "net11.0");
            foreach (var project in (string[])["Demo/Demo.csproj", "Demo.Client/Demo.Client.csproj"])
            {
                solution.Replace(project, "$(BundledNETCoreAppPackageVersion)", "11.0.0");
            }

            await server.DotnetAsync("restore");
            await NextFramework.AddScript(server).DotnetAsync("build", "--no-restore");
        }

        protected override Task<Site> RunAsync(TestApp server, params (string, string)[] variables) =>
            NextFramework.RunAsync(server, variables);
    }
}
