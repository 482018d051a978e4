namespace FileRouting.ServerTests;

public sealed class LocaleTests(Atlas atlas, Prefixed prefixed) : IClassFixture<Atlas>, IClassFixture<Prefixed>
{
    private TestSite Site => atlas.Site;

    [Theory]
    [InlineData("/", 200, "en en 1.5")]
    [InlineData("/fr", 200, "fr fr 1,5")]
    [InlineData("/PT-br/", 200, "pt-BR pt-BR 1,5")]
    [InlineData("/about", 200, "About us")]
    [InlineData("/fr/a-propos", 200, "Qui sommes-nous")]
    [InlineData("/pt-br/terms", 200, "Termos")]
    [InlineData("/fr/terms", 200, "Terms")]
    [InlineData("/fr/recette", 200, "Recette")]
    [InlineData("/shop/2.5", 200, "Shop Costs 2.5")]
    [InlineData("/fr/boutique/2.5", 200, "Boutique Costs 2,5")]
    [InlineData("/fr/boutique/2,5/x", 404, "Boutique No such item")]
    [InlineData("/recette", 404, "Nothing in en")]
    [InlineData("/pt-br/recette", 404, "Nada")]
    [InlineData("/about.fr", 404, "Nothing in en")]
    [InlineData("/a-propos", 404, "Nothing in en")]
    [InlineData("/de/terms", 404, "Nothing in en")]
    [InlineData("/fr/fr", 404, "Nothing in fr")]
    [InlineData("/fr/ping", 404, "Nothing in fr")]
    [InlineData("/fr/crash", 500, "Oops in fr")]
    public async Task The_URL_picks_the_file_and_the_culture_whatever_the_browser_asks_for(string target, int status, string text)
    {
        var reply = await Site.GetAsync(target, ("Accept-Language", "de"));

        Assert.Equal(status, reply.Status);
        Assert.StartsWith(text, string.Join(' ', reply.Html.QuerySelectorAll("main > :is(h1, h2, p)").Select(each => each.TextContent)));
        Assert.Equal(reply.Html.DocumentElement.GetAttribute("lang"), reply.Html.QuerySelector("main").GetAttribute("data-locale"));
    }

    [Theory]
    [InlineData("/fr/account?tab=2", "/fr/oops?ReturnUrl=%2Ffr%2Faccount%3Ftab%3D2")]
    [InlineData("/account", "/oops?ReturnUrl=%2Faccount")]
    public async Task A_challenge_leads_to_the_sign_in_page_of_the_same_locale(string target, string signIn) =>
        Assert.Equal(signIn, new Uri((await Site.ExpectAsync(target, 302)).Header("Location")).PathAndQuery);

    [Theory]
    [InlineData("/fr/about?x=1", "/fr/a-propos?x=1")]
    [InlineData("/fr/team", "/fr/a-propos")]
    [InlineData("/fr/shop/2.5", "/fr/boutique/2.5")]
    [InlineData("/en/about", "/about")]
    [InlineData("/en", "/")]
    public async Task Another_spelling_redirects_to_that_of_the_locale(string target, string location) =>
        Assert.Equal(location, (await Site.ExpectAsync(target, 308)).Header("Location"));

    [Theory]
    [InlineData("/", "/about /shop/2.5 /ping /fr/recette")]
    [InlineData("/fr", "/fr/a-propos /fr/boutique/2.5 /ping /fr/recette")]
    [InlineData("/fr/a-propos", "/fr/terms /fr/boutique/3 /pt-br/terms /map.svg")]
    [InlineData("/pt-br/terms", "/pt-br/about")]
    public async Task Links_stay_in_the_locale(string target, string links) =>
        Assert.Equal(links, Attributes(await Site.ExpectAsync(target, 200), "main :is(a, img)", "href", "src"));

    [Fact]
    public async Task The_tree_has_the_locales_own_pages_and_titles()
    {
        await Site.ExpectAsync("/fr", 200, "/fr/a-propos=Qui sommes-nous", "/fr/terms=Terms", "/fr/recette=Recette", "Pages/about.fr.md");
        Assert.DoesNotContain("Recette", (await Site.ExpectAsync("/", 200, "/about=About us")).Text);
        Assert.DoesNotContain("SECRET", (await Site.ExpectAsync("/fr", 200)).Text);
    }

    [Theory]
    [InlineData("/fr/a-propos", "/about /fr/a-propos /pt-br/about")]
    [InlineData("/shop/2.5", "/shop/2.5 /fr/boutique/2.5 /pt-br/shop/2.5")]
    [InlineData("/fr/recette", "/fr/recette")]
    [InlineData("/fr/gone", "/gone /fr/gone /pt-br/gone")]
    public async Task Alternates_list_each_locale_that_has_the_page(string target, string links) =>
        Assert.Equal(links, Attributes(await Site.GetAsync(target), "nav a", "href"));

    [Theory]
    [InlineData("/fr/a-propos?x=1#top", "en", "/about?x=1#top")]
    [InlineData("/shop/2.5", "FR", "/fr/boutique/2.5")]
    [InlineData("/", "pt-BR", "/pt-br")]
    [InlineData("/fr/recette", "en", "/fr/recette")]
    [InlineData("/ping", "fr", "/ping")]
    [InlineData("//example.org/about", "fr", "//example.org/about")]
    public async Task Localize_gives_a_link_in_another_locale(string url, string locale, string localized) =>
        Assert.Equal(localized, (await Site.GetAsync($"/test/localize?locale={locale}&url={Uri.EscapeDataString(url)}")).Text);

    [Fact]
    public async Task Search_engines_are_told_only_of_translated_pages()
    {
        var translated = await Site.ExpectAsync("/fr/a-propos", 200, "content=\"Shared\"");
        Assert.Equal("en fr x-default", Attributes(translated, "link[hreflang]", "hreflang"));
        Assert.Equal("/about /fr/a-propos /about", Attributes(translated, "link[hreflang]", "href").Replace(Site.Origin, ""));
        Assert.Equal("/fr/a-propos", Attributes(translated, "[rel=canonical]", "href"));
        Assert.Empty(translated.Html.QuerySelectorAll("[data-fallback]"));

        var fallback = await Site.ExpectAsync("/pt-br/about", 200, "data-fallback");
        Assert.Equal("/about", Attributes(fallback, "[rel=canonical]", "href"));

        var sitemap = (await Site.ExpectAsync("/sitemap.xml", 200))
            .Html.QuerySelectorAll("loc")
            .Select(url => url.TextContent[Site.Origin.Length..]);
        Assert.Equal(
            "/ /about /fr /fr/a-propos /fr/boutique/7 /fr/oops /fr/recette /oops /pt-br /pt-br/oops /pt-br/shop/7 /pt-br/terms /shop/7 /terms",
            string.Join(' ', sitemap.Order(StringComparer.Ordinal))
        );
    }

    [Fact]
    public async Task A_cached_page_is_stored_for_each_locale()
    {
        foreach (var _ in (int[])[1, 2])
        {
            Assert.NotNull((await Site.ExpectAsync("/about", 200, "About us")).Header("ETag"));
            Assert.Equal("fr", (await Site.ExpectAsync("/fr/a-propos", 200, "Qui sommes-nous")).Header("Content-Language"));
            await Site.ExpectAsync("/pt-br/about", 200, "lang=\"pt-BR\"", "data-locale=\"pt-BR\"");
        }
    }

    [Fact]
    public async Task A_modal_and_a_handler_beside_a_page_follow_its_locale()
    {
        await Site.ExpectAsync("/fr?modal=help", 200, "Aide <a href=\"/fr/a-propos\"");
        Assert.Equal("posted from /fr/a-propos", (await Site.SendAsync("POST", "/fr/a-propos")).Text);
        Assert.Equal("posted from /about", (await Site.SendAsync("POST", "/about")).Text);
    }

    // The guard table, for the ways in that locales add.
    [Theory]
    [InlineData("/vault/plan", "en en")]
    [InlineData("/fr/coffre/plan", "fr fr")]
    [InlineData("/FR/COFFRE/plan/", "fr fr")]
    [InlineData("/%66r/coffre/plan", "fr fr")]
    [InlineData("/pt-br/vault/plano", "pt-BR pt-BR")]
    [InlineData("/fr/side-door", "fr fr")]
    [InlineData("/fr/coffre/seul", "fr fr")]
    [InlineData("/vault/carte.svg", "en en")]
    public async Task A_translation_is_behind_the_guards_of_its_original(string target, string seenByGuard)
    {
        var refused = await Site.ExpectAsync(target, 403);
        Assert.DoesNotContain("SECRET", refused.Text);
        Assert.Equal(seenByGuard, refused.Header("X-Guard"));
        await Site.ExpectAsync(target + "?open=true", 200, "SECRET");
    }

    [Theory]
    [InlineData("/fr/account", 302)]
    [InlineData("/account.fr", 404)]
    [InlineData("/vault/plan.pt-br", 404)]
    [InlineData("/fr/vault/plan", 308)]
    [InlineData("/fr/vault/carte.svg", 404)]
    [InlineData("/fr/fr/vault/plan", 404)]
    [InlineData("/fr?modal=vault/peek", 200)]
    [InlineData("/?modal=fr/vault/peek", 200)]
    public async Task No_other_URL_shows_a_protected_translation(string target, int status) =>
        Assert.DoesNotContain("SECRET", (await Site.ExpectAsync(target, status)).Text);

    [Theory]
    [InlineData("fr-CA,fr;q=0.9,en;q=0.8", "/app/fr?x=1")]
    [InlineData("de, en;q=0.1, pt-PT;q=0.5", "/app/pt-br?x=1")]
    [InlineData("fr;q=0, de", "/app/en?x=1")]
    [InlineData("fr;q=high,,;;=", "/app/en?x=1")]
    [InlineData("*", "/app/en?x=1")]
    [InlineData("", "/app/en?x=1")]
    public async Task With_a_prefix_for_each_the_root_redirects_by_language(string wanted, string location)
    {
        var reply = await prefixed.Site.GetAsync("/app/?x=1", ("Accept-Language", wanted));

        Assert.Equal((302, location, "Accept-Language"), (reply.Status, reply.Header("Location"), reply.Header("Vary")));
    }

    [Theory]
    [InlineData("/app/en", 200, "href=\"/app/en/counter\"")]
    [InlineData("/app/fr/counter", 200, "Counter")]
    [InlineData("/app/counter", 404, "Missing <a href=\"/app/en\"")]
    [InlineData("/app/fr/gone", 404, "Missing <a href=\"/app/fr\"")]
    [InlineData("/app/ping", 200, "pong")]
    public Task With_a_prefix_for_each_only_endpoints_have_none(string target, int status, string text) =>
        prefixed.Site.ExpectAsync(target, status, text);

    private static string Attributes(Reply reply, string selector, params string[] names) =>
        string.Join(' ', reply.Html.QuerySelectorAll(selector).SelectMany(element => names.Select(element.GetAttribute)).OfType<string>());
}
