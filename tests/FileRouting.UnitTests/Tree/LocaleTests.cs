namespace FileRouting.UnitTests.Tree;

public sealed class LocaleTests
{
    private const string Guard = "public static class Deny { public static GuardResult Check() => GuardResult.Forbid; }";

    [Theory]
    [InlineData("Files", "Shop/cart.md", "Shop/cart.fr.md")]
    [InlineData("Files", "Shop/Cart.razor", "FR/shop/cart.md")]
    [InlineData("Files", "en/Shop/Cart/Index.razor", "Shop/Cart.FR.razor")]
    [InlineData("Files", "shop/cart.en.md", "fr/shop/cart.fr.mdx")]
    [InlineData("Folders", "Shop/Cart/Page.razor", "Shop/Cart/Page.fr.razor")]
    [InlineData("Flat", "Shop.Cart.razor", "Shop.Cart.fr.razor")]
    [InlineData("Docs", "01-shop/02-cart/README.md", "fr/01-shop/02-cart/index.md")]
    [InlineData("Docs", "shop/01-cart.md", "shop/07-cart.fr.md")]
    [InlineData("Docs", "shop/cart/README.md", "shop/cart/README.fr.md")]
    public void A_translation_finds_its_original_in_every_style(string style, string original, string translation)
    {
        var tree = Trees.Of(In(style), (original, ""), (translation, "")).Clean();
        var route = Compiled.Table(tree).Resolve("/fr/shop/cart", "");

        Assert.Equal(("Pages/" + original, "Pages/" + translation), (route.File.Path, route.Page.Path));
        Assert.Equal("Urls.ShopCart", Assert.Single(tree.Links).FullName);
    }

    [Theory]
    [InlineData("FR1014", "about.md", "", "about.de.md", "")]
    [InlineData("FR1014", "about.fr.md", "", "fr/about.md", "")]
    [InlineData("FR1014", "a.md", "", "about.md", "---\npaths: { de: uber }\n---")]
    [InlineData("FR1014", "a.md", "", "fr.md", "")]
    [InlineData("FR1014", "a.md", "", "fr/Admin/_Guard.cs", Guard)]
    [InlineData("FR1014", "a.md", "", "fr/Ping.route.cs", "public static class Ping { public static int Get() => 1; }")]
    [InlineData("FR1014", "A.razor", "", "A.fr.razor", "@page \"/b\"")]
    [InlineData("FR1014", "a.md", "", "_Layout.fr.razor", "@Body")]
    [InlineData("FR1009", "Admin/_Imports.razor", "@attribute [Authorize]", "fr/Admin/Only.razor", "")]
    [InlineData("FR1001", "a.md", "---\npaths: { fr: b }\n---", "b.md", "")]
    [InlineData("FR1001", "a/x.md", "", "b/_Layout.html", "---\npaths: { fr: a }\n---\n{body}", "b/x.md")]
    [InlineData("FR2005", "a.md", "", "b.md", "---\npaths: { fr: ../a }\n---")]
    [InlineData("FR2005", "a.md", "", "[id].md", "---\npaths: { fr: b }\n---")]
    [InlineData("FR2005", "a.md", "", "a.fr.md", "---\naliases: /open\n---")]
    [InlineData("FR2005", "a.md", "---\ncache: 1h\n---", "a.fr.md", "---\ncache: false\n---")]
    [InlineData("FR2005", "a.md", "---\ncache: 1h\ncacheTags: [a]\n---", "a.fr.md", "---\ncache: 1h\ncacheTags: [a, b]\n---")]
    [InlineData("FR2001", "a.md", "", "b.md", "[a](/fr/a) [b](/de/a)")]
    public void A_fault_is_reported_once(
        string code,
        string first,
        string firstText,
        string second,
        string secondText,
        string third = "z.md"
    )
    {
        var tree = Trees.Of(In("Files"), (first, firstText), (second, secondText), (third, ""));

        Assert.Equal(code, Assert.Single(tree.Diagnostics).Code);
    }

    [Theory]
    [InlineData("en;english")]
    [InlineData("en;xx")]
    [InlineData("en;fr;FR")]
    [InlineData("en;../fr")]
    public void A_wrong_list_of_locales_is_an_error(string locales) =>
        Assert.Equal("FR1011", Assert.Single(Trees.Of(new Settings { Locales = locales.Split(';') }, ("a.md", "")).Diagnostics).Code);

    [Theory]
    [InlineData("Pages/Notes", "Notes/a.md", "fr/Notes/b.md")]
    [InlineData("Pages/a.md", "a.md", "a.fr.razor")]
    [InlineData("Pages/en/Notes", "en/Notes/a.md", "fr/Notes/a.md")]
    [InlineData("Pages/other", "README.md", "README.fr.md")]
    [InlineData("Pages/other", "_Notes/a.md", "fr/_Notes/a.md")]
    public void The_translation_of_what_is_no_page_is_none(string exclude, string original, string translation) =>
        Assert.DoesNotContain(Trees.Of(In("Files") with { Excludes = [exclude] }, (original, ""), (translation, "")).Files, file =>
            file.IsRoute
        );

    [Fact]
    public void With_no_locales_such_names_and_keys_mean_nothing()
    {
        var tree = Trees.Of(("a.md", "---\npaths: [1, 2]\n---"), ("a.fr.md", ""), ("fr/a.md", "")).Clean();

        Assert.Equal(["/a", "/a.fr", "/fr/a"], tree.Files.Select(file => file.MainPattern.ToString()).Order(StringComparer.Ordinal));
        Assert.DoesNotContain("locales", tree.Output(), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void The_slug_of_a_translation_is_its_path_and_anchors_are_those_of_the_locale()
    {
        var tree = Trees
            .Of(
                In("Docs"),
                ("en/about.md", "## Team"),
                ("fr/about.md", "---\nslug: a-propos\n---\n## Equipe"),
                ("en/terms.md", "[a](about.md#team)"),
                ("fr/index.md", "[a](about.md#equipe) [b](terms.md)")
            )
            .Clean();

        Assert.Equal("Pages/en/about.md", Compiled.Table(tree).Resolve("/fr/a-propos", "").Match.File);
        Assert.Contains(
            """{"locale": "fr", "url": "/fr/a-propos", "file": "Pages/fr/about.md"}""".Replace(" ", ""),
            ManifestWriter.Write(tree).ToString().Replace(" ", "")
        );
        Assert.Matches(@"(?m)^/terms .* fr, pt-BR$", Listings.Routes(tree));
        Assert.Matches(@"(?m)^/about .* pt-BR$", Listings.Routes(tree));
    }

    [Fact]
    public void A_mounted_library_has_the_apps_locales_and_a_client_must_have_the_same()
    {
        var app = Compiled.Assembly(Trees.Of(In("Files"), ("a.md", "")));
        var library = Trees.Of(
            In("Files") with
            {
                Kind = ProjectKind.Library,
                RootNamespace = "Library",
            },
            ("b.md", "---\npaths: { fr: c }\n---")
        );
        Assert.Equal("Pages/b.md", Compiled.Table((app, "/"), (Compiled.Assembly(library), "/lib")).Resolve("/fr/lib/c", "").Match.File);

        // An earlier release wrote this call for a client with no locales.
        Assert.True(
            new Generated.LinkBuilder().InLocales("", prefixesFirst: false, isClient: true).Patterns is { IsClient: true, Locales: null }
        );

        var client = new Settings
        {
            Kind = ProjectKind.HostedClient,
            HasServer = false,
            RootNamespace = "Client",
        };
        Assert.Contains(".AsClient()", Trees.Of(client, ("c.md", "")).Output());

        // A client's own code needs WebAssembly to compile, so the library stands in for it.
        var mounted = Compiled.Assembly(library);
        var patterns = IRouteSource.Of(mounted).Patterns;
        (patterns.Locales, patterns.IsClient) = (null, new Generated.LinkBuilder().AsClient().Patterns.IsClient);
        Assert.Contains(
            "are none. Give both",
            Assert.Throws<InvalidOperationException>(() => Compiled.Table((app, "/"), (mounted, "/"))).Message
        );
    }

    [Fact]
    public void A_translation_cannot_ask_for_authorization_that_its_original_lacks()
    {
        var tree = Trees.Of(In("Files"), ("A.razor", ""), ("A.fr.razor", "")).Clean();
        var assembly = Compiled.Assembly(tree, "namespace App.Pages { [Authorize] public partial class A_fr { } }");

        Assert.Contains(
            "Pages/A.fr.razor has an [Authorize]",
            Assert.Throws<InvalidOperationException>(() => Compiled.Table((assembly, "/"))).Message
        );
    }

    [Theory]
    [InlineData(1, "AsNeeded")]
    [InlineData(2, "AsNeeded")]
    [InlineData(3, "Always")]
    [InlineData(4, "Always")]
    public void Every_link_and_every_alternate_matches_its_own_page_in_its_own_locale(int seed, string prefix)
    {
        var random = new Random(seed);
        var table = Compiled.Table(Trees.Of(In("Files") with { LocalePrefix = prefix }, [.. RandomFiles(random)]).Clean());
        var pages = table.Files.FindAll(FileTranslation.HasLocales);
        var locales = (SiteLocales)table.Editions;
        Assert.True(pages.Count > 50 && locales.All.All(locale => !locale.Paths.IsEmpty));

        foreach (var page in pages)
        {
            foreach (var locale in locales.All.Where(each => each.Has(page)))
            {
                var url = page.Patterns[0];
                var values = Array.ConvertAll(url.Parameters, _ => (object)random.GetItems(["7", "fr", "é t", "a%2Fb", "日本"], 1)[0]);
                var route = AssertMatches(UrlWriter.Path(locale.Spell(url), values), locale);
                foreach (var other in locales.All.Where(each => each.Has(page)))
                {
                    AssertMatches(LocaleLinks.PathIn(route, other), other);
                }

                ResolvedRoute AssertMatches(string path, SiteLocale wanted)
                {
                    var found = table.Resolve(path, "");
                    Assert.Equal((path, page.Path, wanted.Name, false), (path, found?.File.Path, found?.Edition.Name, found?.HasMoved));
                    Assert.Equal(values, found.Values.For(url));
                    return found;
                }
            }
        }
    }

    private static Settings In(string style) => new() { Style = style, Locales = ["en", "fr", "pt-BR"] };

    /// <summary>Folders with and without values, of which some have translated names, with pages that some locales translate or alone have.</summary>
    private static IEnumerable<(string, string)> RandomFiles(Random random)
    {
        List<string> folders = [""];
        for (var i = 0; i < 80; i++)
        {
            var folder = folders[random.Next(folders.Count)];
            var paths = random.Next(3) == 0 ? "" : $"---\npaths: {{ {random.GetItems(["en", "fr", "pt-BR"], 1)[0]}: \"été {i}\" }}\n---\n";
            if (i % 4 == 0)
            {
                yield return ($"{folder}f{i}/_Layout.html", paths + "{body}");
                folders.Add(random.Next(2) == 0 ? $"{folder}f{i}/" : $"{folder}f{i}/[v{i}]/");
            }
            else if (random.Next(6) == 0)
            {
                yield return ($"fr/{folder}p{i}.md", paths);
            }
            else
            {
                yield return ($"{folder}p{i}.md", paths);
                yield return ($"{folder}p{i}.{random.GetItems(["fr", "pt-br"], 1)[0]}.md", "");
            }
        }
    }
}
