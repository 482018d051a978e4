using FileRouting.Testing;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.RuntimeTests;

/// <summary>It runs alone, since its apps have base paths, and the latest app serves the code of other tests that is outside a request.</summary>
[CollectionDefinition(nameof(CurrentAppTests), DisableParallelization = true), Collection(nameof(CurrentAppTests))]
public sealed class CurrentAppTests
{
    [Fact]
    public async Task A_link_has_the_base_path_of_the_app_whose_request_asks_for_it()
    {
        await using var shop = new TestScope("/shop");
        await using var latest = new TestScope("/blog");
        Assert.Equal("/shop/about", await LinkInAsync(shop.App, pathBase: "/ignored"));
        Assert.Equal("/blog/about", SiteAttribute.SiteLinks.To("/about"));
    }

    [Theory]
    [InlineData("/edge", "/edge/about")]
    [InlineData("//other.test", "/other.test/about")]
    [InlineData(null, "/about")]
    public async Task With_no_base_path_of_its_own_an_app_has_that_of_the_request(string pathBase, string link)
    {
        await using var scope = new TestScope(basePath: null);
        Assert.Equal(link, await LinkInAsync(scope.App, pathBase));
    }

    [Fact]
    public async Task A_component_test_and_a_server_beside_it_keep_their_own_links()
    {
        await using var server = new TestScope("/shop");
        var inTest = await Task.Run(() =>
        {
            new ServiceCollection().AddFileRoutingForTests(typeof(TestScope).Assembly);
            return SiteAttribute.SiteLinks.To("/about");
        });

        Assert.Equal(("/about", "/shop/about"), (inTest, SiteAttribute.SiteLinks.To("/about")));
    }

    [Fact]
    public async Task A_hot_reload_gives_every_app_a_new_table_and_tells_it_so()
    {
        await using var first = new TestScope();
        await using var second = new TestScope();
        var (before, announcements) = (first.App.Catalog.Table, 0);
        first.App.Catalog.Reloaded += () => announcements++;
        second.App.Catalog.Reloaded += () => announcements++;
        CurrentApp.ClearCache(null);
        CurrentApp.UpdateApplication(null);
        Assert.NotSame(before, first.App.Catalog.Table);
        Assert.Equal(2, announcements);
    }

    [Theory]
    [InlineData("/notes/1", "/notes/2", "/notes/2")]
    [InlineData("/notes/1", "/about", "/notes/1")]
    [InlineData("/notes/1", "/notes/2/no/such/page", "/notes/2")]
    public async Task With_no_match_a_short_link_follows_the_last_address_that_has_its_values(string first, string second, string link)
    {
        await using var scope = new TestScope();
        var address = scope.Services.GetRequiredService<NavigationManager>();
        var written = await Dispatcher
            .CreateDefault()
            .InvokeAsync(() =>
            {
                CurrentApp.AttachRenderer(scope.App, address);
                Assert.Throws<InvalidOperationException>(() => ShortLinkAt("/about"));
                ShortLinkAt(first);
                return ShortLinkAt(second);
            });
        Assert.Equal(link, written);

        string ShortLinkAt(string url)
        {
            address.NavigateTo(url);
            return SiteAttribute.SiteLinks.Within(null, "/notes/[id]", "/notes/[id]");
        }
    }

    private static Task<string> LinkInAsync(RouteApp app, string pathBase) =>
        Task.Run(() =>
        {
            CurrentApp.Request = new Request(app, pathBase);
            return SiteAttribute.SiteLinks.To("/about");
        });

    private sealed record Request(RouteApp App, string PathBase) : IAppRequest;
}
