namespace FileRouting.IntegrationTests.Building;

/// <summary>What only the C# compiler can find is still reported in the user's own file.</summary>
public sealed class UserLineTests
{
    [Fact]
    public async Task A_matchers_type_and_code_in_an_mdx_page_are_reported_at_their_lines()
    {
        var app = (await Workshop.BlankAsync())
            .Write("Pages/[id=order].razor", "<p>@Id</p>")
            .AddToProject("\n<ItemGroup><FileRoutingMatcher Include=\"order\" Type=\"Demo.Order\" /></ItemGroup>");
        var line =
            Array.FindIndex(app.Read("Demo.csproj").Split('\n'), text => text.Contains("FileRoutingMatcher", StringComparison.Ordinal)) + 1;
        Assert.Equal([$"Demo.csproj {line} CS0234"], await ErrorsAsync(app));

        app.Write("Order.cs", "namespace Demo; public class Order;")
            .Write("Pages/note.mdx", "# Note\n\n<RouteLink Href=\"@Urls.Gone()\">gone</RouteLink>\n");
        Assert.Equal([$"Demo.csproj {line} CS0311", "note.mdx 3 CS0117"], await ErrorsAsync(app));
    }

    private static async Task<IEnumerable<string>> ErrorsAsync(TestApp app) =>
        System
            .Text.RegularExpressions.Regex.Matches(await app.FailAsync("build"), @"([\w.]+)\((\d+),\d+\): error (\w+)")
            .Select(error => $"{error.Groups[1]} {error.Groups[2]} {error.Groups[3]}")
            .Distinct()
            .Order(StringComparer.Ordinal);
}
