using FileRouting.Generated;
using FileRouting.ServerTests.Access;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.ServerTests;

/// <summary>Switching the language of a page, and a folder's default for the cache.</summary>
public sealed class SiteTests
{
    [Theory]
    [InlineData("/posts/cat?page=2&utm_source=x", "/posts/cat?page=2 /fr/posts/chat?page=2", "/posts/cat /fr/posts/chat /posts/cat")]
    [InlineData(
        "/de/posts/dog?page=2",
        "/posts/dog?page=2 /fr/posts/dog?page=2 /de/posts/dog?page=2",
        "/posts/dog /fr/posts/dog /de/posts/dog /posts/dog"
    )]
    public async Task Alternates_keep_the_declared_query_and_a_page_can_set_or_remove_them(string url, string switcher, string hreflangs)
    {
        var tree = DescribedTree.Create(
            builder =>
            {
                builder.Layout("_Layout.razor", "", typeof(Switcher));
                builder.Page("Post.razor", "/posts/[slug]", typeof(Post)).At("/posts/[slug]");
            },
            new LinkBuilder().InLocales("en;fr;de", prefixesFirst: false, isClient: false)
        );
        await using var app = await AccessApp.StartAsync(tree);
        var page = (await app.ExpectAsync(url, 200)).Html;

        Assert.Equal(switcher, page.QuerySelector("nav").TextContent);
        Assert.Equal(
            hreflangs,
            string.Join(' ', page.QuerySelectorAll("link[hreflang]").Select(link => new Uri(link.GetAttribute("href")).PathAndQuery))
        );
    }

    [Theory]
    [InlineData("/news/a", "loader")]
    [InlineData("/news/own", "loader, loader")]
    [InlineData("/other", "loader, loader")]
    public async Task A_layout_gives_the_pages_of_its_folder_their_cache(string url, string journal)
    {
        var tree = DescribedTree.Create(builder =>
        {
            builder.Layout("News/_Layout.razor", "/news", typeof(Switcher)).With("""{"cache": "5m"}""");
            builder.Page("News/A.razor", "/news/a", typeof(OpenPage)).At("/news/a");
            builder.Page("News/Own.razor", "/news/own", typeof(OpenPage)).At("/news/own").With("""{"cache": false}""");
            builder.Page("Other.razor", "/other", typeof(OpenPage)).At("/other");
        });
        await using var app = await AccessApp.StartAsync(tree);
        await app.ExpectAsync(url, 200);
        await app.ExpectAsync(url, 200);
        Assert.Equal(journal, app.Journal.Take());
    }

    public sealed class Switcher : LayoutComponentBase
    {
        [CascadingParameter]
        public RouteMatch Match { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "nav");
            builder.AddContent(1, string.Join(' ', Match.Alternates.Select(other => other.Url)));
            builder.CloseElement();
            builder.AddContent(2, Body);
        }
    }

    public sealed class Post : DataPage<string>
    {
        public static string Load(string slug, int? page) => slug;

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenComponent<RouteHead>(0);
            builder.AddComponentParameter(
                1,
                nameof(RouteHead.Alternates),
                Data == "cat" ? new Dictionary<string, string> { ["fr"] = "/posts/chat", ["de"] = null } : null
            );
            builder.CloseComponent();
        }
    }
}
