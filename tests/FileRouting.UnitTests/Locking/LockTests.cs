namespace FileRouting.UnitTests.Locking;

/// <summary>A tree is written as <c>path = text</c>, with <c>;;</c> between its files.</summary>
public sealed class LockTests
{
    private const string Check = "{ public static GuardResult Check() => GuardResult.Forbid; }";
    private const string Staff = "(staff)/_Guard.cs = public static class Staff " + Check + ";; ";
    private const string Action =
        "@code { public record Wipe; [RouteAction, Authorize(Roles = \"Boss\")] static void Clear(Wipe input) { } }";
    private const string OpenAction = "@code { public record Wipe; [RouteAction] static void Clear(Wipe input) { } }";

    /// <summary>This is version 1 of the format, which every later release must read.</summary>
    private const string Version1 = """
        version 1
        / | GET
        /a%7Cb | GET
        /admin/[id=int] | GET | Admin.Check in Pages/Admin/_Guard.cs | [Authorize(Policy="Two words")]
        /admin/[id=int] | action Clear(Wipe) | Admin.Check in Pages/Admin/_Guard.cs | [Authorize(Policy="Two words")] | [Authorize(Roles="Boss")]
        /api | DELETE | [Authorize]
        /api | GET POST
        /logo.png | file
        /mounted | folder | Mounted in Pages/Mounted/_Guard.cs | [Authorize]
        /start | redirect
        ?modal=admin/peek | GET | Admin.Check in Pages/Admin/_Guard.cs | [Authorize(Policy="Two words")]

        """;

    private const string Everything =
        "index.md = ---\nredirectFrom: /start\n---\n![](logo.png);; logo.png = x;; soon.md = ---\ndraft: true\n---;; Bar.razor = @page \"/a|b\";; "
        + "Admin/_Guard.cs = [Authorize( /* why */ Policy = \"Two words\"), EnableRateLimiting(\"x\")] public static class Admin "
        + Check
        + ";; "
        + "Admin/[id=int].razor = "
        + Action
        + ";; Admin/+Peek.razor = x;; Mounted/_Guard.cs = [Authorize] public static class Mounted;;; "
        + "Api.route.cs = public static class Api { public static int Get() => 1; public static int Post() => 1; [Authorize] public static int Delete() => 1; }";

    [Fact]
    public void The_lock_has_a_sorted_line_for_each_URL_and_action()
    {
        Assert.Equal(Version1.ReplaceLineEndings("\n"), LockOf(Everything));
        Assert.Equal((null, ""), Apply(Everything, Version1.ReplaceLineEndings("\n"), LockMode.Locked));
    }

    [Theory]
    [InlineData(
        Staff + "(staff)/pay.md = x;; (staff)/rota.md = x",
        Staff + "pay.md = x;; (staff)/rota.md = x",
        "Pages/pay.md : error FR1015: /pay has lost the guard Staff in Pages/(staff)/_Guard.cs"
    )]
    [InlineData(
        Staff + "(staff)/pay.md = x",
        Staff + "wages.md = ---\nredirectFrom: /pay\n---",
        "Pages/wages.md : error FR1015: /pay has lost the guard"
    )]
    [InlineData(
        Staff + "(staff)/pay.md = x",
        "(staff)/_Guard.cs = [Authorize] public static class Staff;;; (staff)/pay.md = x",
        "has lost the Check of Staff"
    )]
    [InlineData(
        Staff + "(staff)/pay.md = x;; (staff)/rota.md = x",
        Staff + "(staff)/rota.md = x;; (all)/pay.md = x;; (all)/_Guard.cs = namespace All; public static class Staff " + Check,
        "/pay has lost the guard"
    )]
    [InlineData(Staff + "(staff)/+Pay.razor = x", Staff + "+Pay.razor = x", "?modal=pay has lost the guard")]
    [InlineData(
        Staff + "(staff)/a.md = ![](p.png);; (staff)/p.png = x",
        Staff + "(staff)/a.md = ![](../p.png);; p.png = x",
        "/p.png has lost the guard"
    )]
    [InlineData(Staff + "a.md = x", "a.md = x", "/ has lost its guard, which may cover the pages of a mounted project")]
    [InlineData("a.md = x;; b.md = x", "a.md = x", "routes.lock(3,1) : error FR1015: /b has gone")]
    [InlineData("a.md = x", "a.md = ---\ndraft: true\n---", "/a has gone")]
    [InlineData("a.md = ---\nredirectFrom: /old\n---", "a.md = x", "/old has gone")]
    [InlineData("A/[[id]].razor = x", "A/[id].razor = x", "/a has gone")]
    [InlineData("A/[id].razor = x", "A/[id=int].razor = x", "/a/[id] has gone")]
    [InlineData("A.razor = @attribute [Authorize]", "A.razor = x", "/a has lost [Authorize]")]
    [InlineData("A.razor = @attribute [NeedsPermission(1)]", "A.razor = x", "/a has lost [NeedsPermission(1)]")]
    [InlineData("A.razor = x", "A.razor = @attribute [AllowAnonymous]", "/a has gained [AllowAnonymous]")]
    [InlineData(
        "A.razor = @attribute [Authorize(Roles = \"a\")]",
        "A.razor = @attribute [Authorize(Roles = \"a,b\")]",
        "had [Authorize(Roles=\"a\")], and now has [Authorize(Roles=\"a,b\")]"
    )]
    [InlineData("(in)/_Imports.razor = @attribute [Authorize];; (in)/A.razor = x", "A.razor = x", "/a has lost [Authorize]")]
    [InlineData(
        "/Closed.cs = [Authorize] public class Closed : ComponentBase { };; A.razor = @inherits Closed",
        "A.razor = x",
        "/a has lost [Authorize]"
    )]
    [InlineData("A.razor = " + Action, "A.razor = " + OpenAction, "The action Clear(Wipe) of /a has lost [Authorize(Roles=\"Boss\")]")]
    [InlineData(
        Staff + "(staff)/A.razor = " + OpenAction + ";; B.razor = x",
        Staff + "(staff)/A.razor = x;; B.razor = " + OpenAction,
        "The action Clear(Wipe) of /b has lost the guard"
    )]
    [InlineData(
        "A.route.cs = public static class A { [Authorize] public static int Put() => 1; }",
        "A.route.cs = public static class A { public static int Put() => 1; }",
        "PUT /a has lost [Authorize]"
    )]
    [InlineData(
        "A.route.cs = public static class A { public static int Put() => 1; }",
        "A.route.cs = public static class A { public static int Get() => 1; }",
        "PUT /a has gone"
    )]
    public void A_loss_is_an_error_with_both_fixes_and_leaves_the_lock_alone(string before, string after, string message)
    {
        var (written, problems) = Apply(after, LockOf(before), LockMode.Update);
        Assert.Null(written);
        Assert.Contains(message, problems);
        Assert.Contains("dotnet build -t:LockRoutes", problems);
        Assert.Equal((null, problems.Replace(": error ", ": warning ")), Apply(after, LockOf(before), LockMode.Warn));
        Assert.Equal((LockOf(after), ""), Apply(after, LockOf(before), LockMode.Rewrite));
    }

    [Theory]
    [InlineData("a.md = x", "a.md = x;; b.md = x")]
    [InlineData("a.md = x", "b.md = ---\nredirectFrom: /a\n---")]
    [InlineData("a.md = x", Staff + "(staff)/a.md = x")]
    [InlineData(Staff + "(staff)/a.md = x", "(team)/_Guard.cs = public static class Staff " + Check + ";; (team)/a.md = x")]
    [InlineData(Staff + "(staff)/a.md = x", "(staff)/_Guard.cs = public static class Renamed " + Check + ";; (staff)/a.md = x")]
    [InlineData(
        "[team]/_Guard.cs = public static class T " + Check + ";; [team]/[...rest].razor = " + Action,
        "[org]/_Guard.cs = public static class T " + Check + ";; [org]/[...path].razor = " + Action
    )]
    [InlineData("A/[id=int].razor = x", "A/[id].razor = x")]
    [InlineData("A/[id].razor = x", "A/[[id]].razor = x")]
    [InlineData("A.razor = @attribute [AllowAnonymous]", "A.razor = x")]
    [InlineData("A.razor = @attribute [Authorize]", "A/Index.razor = x;; A/_Guard.cs = [Authorize] public static class G;")]
    [InlineData("A.razor = " + Action, "A.razor = x")]
    [InlineData("a.md = ![](p.png);; p.png = x", "a.md = x")]
    public void Any_other_change_is_written_unless_the_mode_forbids_it(string before, string after)
    {
        Assert.Equal((LockOf(after), ""), Apply(after, LockOf(before), LockMode.Update));
        Assert.Equal((null, ""), Apply(after, LockOf(before), LockMode.Warn));
        var (written, problems) = Apply(after, LockOf(before), LockMode.Locked);
        Assert.Null(written);
        Assert.Contains("FileRoutingLockedMode allows no difference", problems);
    }

    [Fact]
    public void Each_locale_has_its_URLs_and_a_translated_path_keeps_the_old_one()
    {
        var settings = new Settings { Locales = ["en", "fr"] };
        var (plain, translated) = (LockOf("a.md = x", settings), "a.md = ---\npaths: { fr: un }\n---");
        Assert.Equal("version 1\n/a | GET\n/fr/a | GET\n", plain);
        Assert.Equal(("version 1\n/a | GET\n/fr/un | GET\n", ""), Apply(translated, plain, LockMode.Update, settings));
        Assert.Contains("/fr/un has gone", Apply("a.md = x", LockOf(translated, settings), LockMode.Update, settings).Problems);
    }

    [Fact]
    public void A_page_of_a_client_cannot_leave_a_group_that_the_server_may_guard()
    {
        var client = new Settings { Kind = ProjectKind.HostedClient, HasServer = false };
        Assert.Contains(
            "/a has left (staff)",
            Apply("A.razor = x", LockOf("(staff)/A.razor = x", client), LockMode.Update, client).Problems
        );
    }

    [Theory]
    [InlineData("version 1\n<<<<<<< HEAD\n/a | GET\n=======\n/b | GET\n>>>>>>> other\n", "routes.lock(2,1)", "merge conflict")]
    [InlineData("", "routes.lock(1,1)", "does not start with 'version 1'")]
    [InlineData("version 2\n/a | GET", "routes.lock(1,1)", "Update FileRouting")]
    [InlineData("version 1\n\n/a | GET | Sta", "routes.lock(3,1)", "This line is not a URL")]
    [InlineData(null, "", "routes.lock is missing")]
    public void A_lock_that_cannot_be_read_is_an_error_and_is_not_replaced(string text, string place, string cause)
    {
        var (written, problems) = Apply("a.md = x", text, text is null ? LockMode.Locked : LockMode.Update);
        Assert.Null(written);
        Assert.StartsWith(place + " : error FR1015", problems);
        Assert.Contains(cause, problems);
    }

    [Fact]
    public void A_merge_may_reorder_and_repeat_lines() =>
        Assert.Equal((null, ""), Apply("a.md = x;; b.md = x", "version 1\n/b | GET  \n\n/a|GET\n/b | GET", LockMode.Locked));

    [Fact]
    public void A_tree_with_an_error_is_neither_judged_nor_written() =>
        Assert.All(Enum.GetValues<LockMode>(), mode => Assert.Equal((null, ""), Apply("[bad.md = x", LockOf("a.md = x"), mode)));

    [Fact]
    public void No_damage_to_a_lock_makes_the_build_throw()
    {
        var (random, tree) = (new Random(28), TreeOf(Everything, null));
        var outcomes = new HashSet<bool>();
        for (var i = 0; i < 3000; i++)
        {
            var (text, at) = (Version1, random.Next(10, Version1.Length - 3));
            var diagnostics = new DiagnosticBag();
            RouteLock.Apply(
                tree,
                text[..at] + new string(random.GetItems<char>("[]()|.-=/? \n", random.Next(4))) + text[(at + random.Next(3))..],
                (LockMode)random.Next(2),
                diagnostics
            );
            outcomes.Add(diagnostics.All.Count == 0);
        }

        Assert.Equal(2, outcomes.Count);
    }

    private static CompiledTree TreeOf(string files, Settings settings) =>
        Trees.Of(
            settings ?? new Settings(),
            [.. files.Split(";; ").Select(file => file.Split(" = ", 2)).Select(file => (file[0], file[1]))]
        );

    private static string LockOf(string files, Settings settings = null) =>
        Apply(files, null, LockMode.Rewrite, settings).Written
        ?? throw new InvalidOperationException(string.Join('\n', TreeOf(files, settings).Diagnostics));

    private static (string Written, string Problems) Apply(string files, string text, LockMode mode, Settings settings = null)
    {
        var diagnostics = new DiagnosticBag();
        return (RouteLock.Apply(TreeOf(files, settings), text, mode, diagnostics), string.Join('\n', diagnostics.All));
    }
}
