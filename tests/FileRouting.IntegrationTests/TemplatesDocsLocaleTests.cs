using Microsoft.Playwright;

namespace FileRouting.IntegrationTests;

/// <summary>The site that <c>dotnet new filerouted-docs --locales en,fr,ar</c> makes.</summary>
public sealed class TemplatesDocsLocaleTests(TemplatesDocsLocaleTests.Sample sample) : IClassFixture<TemplatesDocsLocaleTests.Sample>
{
    [Fact]
    public async Task The_export_has_a_search_a_feed_and_a_not_found_page_for_each_locale()
    {
        var app = sample.App;
        await app.DotnetAsync(app.Assembly, "--FileRouting:ExportTo=site", "--FileRouting:SiteUrl=https://example.org");

        Assert.Contains("citrouille", app.Read("site/fr/guide/ecrire/index.html"));
        Assert.Contains("citrouille", app.Read("site/search.fr.json"));
        Assert.DoesNotContain("citrouille", app.Read("site/search.en.json"));
        Assert.Contains("https://example.org/fr/blog/hello-world", app.Read("site/blog/feed.fr.xml"));
        Assert.Contains("Bonjour", app.Read("site/fr/blog/index.html"));
        Assert.Contains("lang=\"ar\"", app.Read("site/ar/404.html"));
        Assert.DoesNotContain("/fr/guide/publishing", app.Read("site/sitemap.xml"));
    }

    [Fact]
    public async Task An_export_warns_of_a_feed_with_no_address_and_of_a_name_that_a_host_refuses()
    {
        var output = await sample.App.DotnetAsync(sample.App.Assembly, "--FileRouting:ExportTo=" + Workshop.NewFolder());
        Assert.Contains("warning FR2011: /blog/feed.en.xml needs the site's address", output);
        Assert.Contains("warning FR2011: /topics/c%23 has # or ? in its name", output);
    }

    [Fact]
    public async Task A_switch_of_language_changes_the_page_and_what_the_search_finds()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync("/search?q=writing");
        await visitor.FollowAsync("Writing", "Writing");
        await visitor.FollowAsync("français", "Écrire");
        await visitor.Page.ClickAsync("a[rel=next]");
        await visitor.SeeAsync("html[lang=fr] .languages", "pas encore traduite");
        await visitor.Page.FillAsync("header input", "citrouille");
        await visitor.Page.PressAsync("header input", "Enter");
        await visitor.SeeAsync("#search-results a[href^='/fr/guide/ecrire']", "Écrire");

        // The page has the word with a hamza and its vowels.
        await visitor.Page.GotoAsync("/ar/search?q=اهلا");
        await visitor.SeeAsync("#search-results a", "الكتابة");
        visitor.AssertNoFaults();
    }

    [Fact]
    public async Task In_Arabic_on_a_phone_the_menu_opens_on_the_right_at_the_current_page()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        var page = visitor.Page;
        await page.GotoAsync("/guide/writing");
        await visitor.FollowAsync("العربية", "الكتابة");
        await visitor.SeeAsync("html[lang=ar][dir=rtl]", "الدليل");
        await visitor.InspectAsync("docs-right-to-left");
        await Assertions.Expect(page.Locator("article code")).ToHaveCSSAsync("direction", "ltr");

        await page.SetViewportSizeAsync(360, 240);
        await visitor.SeeAsync(".contents.folded summary", "");
        await page.ClickAsync(".menu button");
        await Assertions.Expect(page.Locator("#sidebar [aria-current]")).ToBeInViewportAsync(new() { Timeout = 90_000 });
        var menu = await page.Locator("#sidebar").BoundingBoxAsync();
        Assert.Equal(360, menu.X + menu.Width, 1f);
        visitor.AssertNoFaults();
    }

    public sealed class Sample : IAsyncLifetime
    {
        public TestApp App { get; private set; }

        public Site Site { get; private set; }

        public async Task InitializeAsync()
        {
            App = (await Workshop.NewAsync("filerouted-docs", "--locales", "en,fr,ar"))
                .Write("Pages/01-guide/02-writing.fr.md", "---\nslug: ecrire\n---\n# Écrire\n\nUne citrouille.")
                .Write("Pages/ar/01-guide/02-writing.md", "# الكتابة\n\nهذه صفحة من الدليل عن `C#`.\n\n## قسم\n\nأَهْلًا")
                .Write("Pages/fr/Blog/2026-01-05-hello-world.md", "# Bonjour")
                .Write("Pages/Topics/[name].razor", "@Name\n@code { static string[] Paths() => [Urls.TopicsByName(\"c#\")]; }");
            await App.DotnetAsync("build", "-warnaserror");
            Site = await App.RunAsync();
        }

        public Task DisposeAsync()
        {
            Site?.Dispose();
            return Task.CompletedTask;
        }
    }
}
