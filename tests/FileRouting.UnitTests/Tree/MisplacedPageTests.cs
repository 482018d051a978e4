using FileRouting.Hosting;

namespace FileRouting.UnitTests.Tree;

/// <summary>A rename must not leave a file outside its guard in silence.</summary>
public sealed class MisplacedPageTests
{
    private const string Guard = "public static class Deny { public static GuardResult Check() => GuardResult.Forbid; }";
    private const string Paths = "---\npaths: { fr: ressources }\n---\n";

    [Theory]
    [InlineData("Files", "(staff)/Hr/_Guard.cs", "(staff)/Hr/pay.md", "", "fr/Hr/primes.md", "/fr/hr/primes")]
    [InlineData("Files", "(staff)/Hr/_Guard.cs", "(staff)/Hr/pay.md", "", "fr/Hr/pay.md", "/fr/hr/pay")]
    [InlineData("Files", "(staff)/Hr/_Guard.cs", "(staff)/Hr/pay.md", "", "Hr/pay.fr.md", "/fr/hr/pay")]
    [InlineData("Files", "(staff)/_Guard.cs", "(staff)/pay.md", "", "fr/pay.md", "/fr/pay")]
    [InlineData("Files", "(staff)/_Guard.cs", "(staff)/Hr/pay.md", "", "fr/Hr/primes.md", "/fr/hr/primes")]
    [InlineData("Files", "Hr/_Guard.cs", "Hr/pay.md", "", "fr/(old)/Hr/primes.md", "/fr/hr/primes")]
    [InlineData("Files", "(a)/Hr/(b)/_Guard.cs", "(a)/Hr/pay.md", "", "fr/Hr/(b)/primes.md", "/fr/hr/primes")]
    [InlineData("Files", "[team]/_Guard.cs", "[team]/pay.md", "", "fr/[equipe]/primes.md", "/fr/red/primes")]
    [InlineData("Files", "Hr/_Guard.cs", "Hr/_Layout.html", Paths + "{body}", "fr/Ressources/primes.md", "/fr/ressources/primes")]
    [InlineData("Files", "Hr/_Guard.cs", "Hr/index.md", Paths, "fr/ressources/primes.md", "/fr/ressources/primes")]
    [InlineData("Flat", "_staff.hr._guard.cs", "_staff.hr.pay.md", "", "fr/hr.primes.md", "/fr/hr/primes")]
    [InlineData("Docs", "01-hr/_Guard.cs", "01-hr/pay.md", "", "fr/02-hr/primes.md", "/fr/hr/primes")]
    [InlineData("Docs", "01-hr/_Guard.cs", "01-hr/pay.md", "", "fr/hr/primes.md", "/fr/hr/primes")]
    public void A_translation_has_the_guards_of_the_folder_that_it_translates(
        string style,
        string guard,
        string original,
        string text,
        string file,
        string url
    )
    {
        var route = Compiled.Table(Trees.Of(In(style), (guard, Guard), (original, text), (file, "")).Clean()).Resolve(url, "");
        Assert.Equal("Pages/" + guard, Assert.Single(route.Guards).Guard.Path);
    }

    [Fact]
    public void So_does_an_image_beside_it()
    {
        var tree = Trees
            .Of(In("Files"), ("(staff)/Hr/_Guard.cs", Guard), ("fr/Hr/primes.md", "![](plan.png)"), ("fr/Hr/plan.png", ""))
            .Clean();
        Assert.True(Compiled.Table(tree).Files.Single(file => file.Path.EndsWith(".png", StringComparison.Ordinal)).IsGuarded);
    }

    [Theory]
    [InlineData(
        "primes.md:0 FR1014, Jobs.razor:0 FR2009",
        "(staff)/Hr/_Guard.cs",
        "fr/Hr/primes.md",
        "---\npublic: true\n---",
        "(open)/Hr/Jobs.razor"
    )]
    [InlineData("salaries.md:0 FR2009", "Hr/_Guard.cs", "fr/Payroll/salaries.md", "")]
    [InlineData("", "Hr/_Guard.cs", "fr/Payroll/salaries.md", "---\npublic: true\n---")]
    [InlineData("", "Hr/_Guard.cs", "fr/Blog/recette.md", "", "Blog/first.md")]
    [InlineData("", "Hr/_Guard.cs", "fr/recette.md", "")]
    [InlineData("", "_Guard.cs", "fr/Payroll/salaries.md", "")]
    [InlineData("Orders.razor:0 FR2009", "(live)/Account/_Guard.cs", "Account/Orders.razor", "")]
    [InlineData("Orders.razor:0 FR2009", "Account/_Guard.cs", "(shop)/Account/Orders.razor", "")]
    [InlineData("Orders.razor:0 FR2009", "[team]/_Guard.cs", "[id]/Orders.razor", "")]
    [InlineData(
        "A.route.cs:0 FR2009",
        "(live)/Account/_Guard.cs",
        "Account/A.route.cs",
        "public static class A { public static int Get() => 1; }"
    )]
    [InlineData("", "(live)/Account/_Guard.cs", "Account/Orders.razor", "@attribute [AllowAnonymous]")]
    [InlineData("", "(live)/Account/_Guard.cs", "Account/terms.md", "---\npublic: true\n---")]
    [InlineData("", "Account/(live)/_Guard.cs", "Account/Orders.razor", "")]
    [InlineData("", "(live)/_Guard.cs", "Orders.razor", "")]
    public void A_file_that_a_guard_just_misses_is_reported(
        string problems,
        string guard,
        string file,
        string text,
        string other = "Index.razor"
    ) => Assert.Equal(problems, Trees.Of(In("Files"), (guard, Guard), (file, text), (other, "")).Problems());

    [Theory]
    [InlineData("Files", "(live)/Account/_Guard.cs", "/account/orders", "Pages/(live)/Account/Orders.razor")]
    [InlineData("Files", "(live)/Account/_Guard.cs", "/fr/account", "Pages/(live)/Account/Index.razor")]
    [InlineData("Files", "(live)/_Guard.cs", "/account/orders", "Pages/Account/Orders.razor")]
    [InlineData("Files", "Teams/[team]/_Guard.cs", "/teams/r_1/posts/new", "Pages/Teams/[team]/Posts/New.razor")]
    [InlineData("Folders", "(live)/account/Guard.cs", "/account/orders", "Pages/(live)/account/Orders/Page.razor")]
    [InlineData("Flat", "_live.account._guard.cs", "/account/orders", "Pages/_live.account.orders.razor")]
    [InlineData("Docs", "01-hr/_Guard.cs", "/hr/pay", "Pages/01-hr/Pay.razor")]
    public void The_hint_for_a_missing_page_names_the_folder_that_has_the_guard(string style, string guard, string url, string hint)
    {
        var options = new FileRoutingOptions(Compiled.Assembly(Trees.Of(In(style), (guard, Guard))));
        var catalog = new RouteCatalog(options, new AppHost { HasServer = true, IsDevelopment = true });
        Assert.Equal(hint, new FileSuggestion(catalog, "Pages", NameStyle.WithDefaults(style)).For(url, Patterns.FileKind.Page));
    }

    private static Settings In(string style) => new() { Style = style, Locales = ["en", "fr"] };
}
