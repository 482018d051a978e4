using System.Text.Json;

namespace FileRouting.UnitTests.Tree;

public sealed class ActionRuleTests
{
    private const string Page = "Teams/[team]/Index.razor";
    private const string Guard =
        "public static class G { public static async Task<GuardResult<Member>> Check(string team, RouteOperation operation) => null; }";

    [Theory]
    [InlineData("[RouteAction] static void Save(Edit input, string team, [FromGuard] Member member, int? page, Db db) { }", null)]
    [InlineData("[RouteAction, Authorize] static async ValueTask<RouteActionResult> Save(Edit input, HttpContext context) => null;", null)]
    [InlineData("[RouteAction] void Save(Edit input) { }", "must be static")]
    [InlineData("[RouteAction] static void Save() { }", "must be its input")]
    [InlineData("[RouteAction] static void Save(string title) { }", "must be its input")]
    [InlineData("[RouteAction] static void Save([FromGuard] Member member) { }", "must be its input")]
    [InlineData("[RouteAction] static int Save(Edit input) => 1;", "returns int")]
    [InlineData("[RouteAction] static async void Save(Edit input) { }", "async void")]
    [InlineData("[RouteAction] static void Save<T>(T input) { }", "generic")]
    [InlineData("[RouteAction] static void Save(Edit input, int id) { }", "has no such value")]
    [InlineData("[RouteAction] static void Save(Edit input, [FromLayout] Db db) { }", "[FromLayout]")]
    [InlineData("[RouteAction] static void Save(Edit input, [FromGuard] Db db) { }", "No guard above this file returns a Db")]
    [InlineData("[RouteAction] static void A(Edit input) { } [RouteAction] static void B(Edit input) { }", "A takes a Edit too")]
    [InlineData(
        "record Move(string Team); [RouteAction] static void Save(Move input) { }",
        "Move.Team has the name of a value of the path"
    )]
    [InlineData("[RouteAction, RequestSizeLimit(9)] static void Save(Edit input) { }", "an action is a POST to its page")]
    public void The_build_refuses_an_action_that_could_not_run(string code, string cause)
    {
        var problems = Trees.Of(("Teams/[team]/_Guard.cs", Guard), (Page, $"@code {{ {code} }}")).Diagnostics;
        Assert.Equal(cause is null ? 0 : 1, problems.Count);
        Assert.All(problems, problem => Assert.Contains(cause, problem.ToString()));
    }

    [Theory]
    [InlineData("_Error.razor", "@code { [RouteAction] static void Save(Edit input) { } }")]
    [InlineData("/Components/Card.razor", "@code { [RouteAction] static void Save(Edit input) { } }")]
    [InlineData(
        "Api.route.cs",
        "public static class A { public static int Get() => 1; [RouteAction] public static void Save(Edit input) { } }"
    )]
    [InlineData(
        "A.load.cs",
        "static class A { static int Load() => 1; } static class B { [RouteAction] static void Save(Edit input) { } }"
    )]
    public void An_action_in_any_other_place_is_an_error(string path, string text) =>
        Assert.Contains("Nothing could call Save", Assert.Single(Trees.Of((path, text)).Diagnostics).ToString());

    [Theory]
    [InlineData("Teams/[team]/Deep/A.razor", "@inherits DataPage<int>\n@code { static int Load([FromGuard] Member member) => 1; }", true)]
    [InlineData("Teams/A.razor", "@inherits DataPage<int>\n@code { static int Load([FromGuard] Member member) => 1; }", false)]
    [InlineData(
        "Teams/_Layout.razor",
        "@inherits DataLayout<int>\n@Body @code { static int Load([FromGuard] Member member) => 1; }",
        false
    )]
    [InlineData("Teams/[team]/A.route.cs", "public static class A { public static int Get([FromGuard] Member member) => 1; }", true)]
    [InlineData(
        "Teams/[team]/A.route.cs",
        "record Args([FromGuard] Member Member); public static class A { public static int Post([AsParameters] Args args) => 1; }",
        false
    )]
    [InlineData("A.route.cs", "public static class A { public static int Get([FromGuard] Member member) => 1; }", false)]
    [InlineData("Teams/[team]/In/_Guard.cs", "static class A { static GuardResult Check([FromGuard] Member member) => null; }", true)]
    [InlineData("Other/_Guard.cs", "static class A { static GuardResult<Member> Check([FromGuard] Member member) => null; }", false)]
    public void A_file_that_takes_a_guards_value_must_be_under_that_guard(string path, string text, bool builds) =>
        Assert.Equal(
            builds ? [] : ["FR1009"],
            Trees
                .Of(("Teams/[team]/_Guard.cs", Guard), (Page, ""), (path, text))
                .Diagnostics.Where(problem => problem.IsError)
                .Select(problem => problem.Code)
        );

    [Theory]
    [InlineData(
        "public class Move { public string Team { get; set; } } [RouteAction] public static void Save(Move input) { }",
        "Move.Team has the name of a value of the path"
    )]
    [InlineData("public record Move(object Any); [RouteAction] public static void Save(Move input) { }", "A form cannot fill a Object")]
    [InlineData("public record Move; [RouteAction] public static int Save(Move input) => 1;", "must return nothing")]
    [InlineData(
        "public record Move; [RouteAction] public static void Save(Move input) { } [RouteAction] public static void Keep(Move input) { }",
        "takes a Move too"
    )]
    public void The_app_refuses_an_action_that_the_build_could_not_see(string code, string cause)
    {
        var assembly = Compiled.Assembly(
            Trees.Of((Page, "")),
            $"public class Unseen : Microsoft.AspNetCore.Components.ComponentBase {{ {code} }}",
            _ => "Unseen"
        );
        var page = Compiled.Table((assembly, "/")).Resolve("/teams/red", "").Page;
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => ActionFinder.Check(page.Actions[0], page)).Message);
    }

    [Fact]
    public void The_listings_have_each_action()
    {
        var tree = Trees
            .Of(
                ("Teams/[team]/_Guard.cs", Guard),
                (Page, ""),
                ("Teams/[team]/Index.load.cs", "static class A { [RouteAction] static void Save(Edit input) { } }")
            )
            .Clean();
        using var manifest = JsonDocument.Parse(ManifestWriter.Write(tree).ToString());
        Assert.Equal(
            """{"file":"Pages/Teams/[team]/Index.load.cs","method":"Save","input":"Edit","guards":["Pages/Teams/[team]/_Guard.cs"]}""",
            Assert.Single(manifest.RootElement.GetProperty("actions").EnumerateArray()).GetRawText()
        );
        Assert.Matches(@"/teams/\[team\] +action +\S+load.cs +Save\(Edit\)", Listings.Routes(tree));
    }
}
