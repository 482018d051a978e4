using System.Text.Json.Nodes;

namespace FileRouting.ServerTests;

[Collection(nameof(Shop))]
public sealed class TypeTests(Shop shop)
{
    private TestSite Site => shop.Site;

    [Fact]
    public async Task Links_take_the_apps_own_types() =>
        Assert.Equal(
            [
                "/orders/o7",
                "/shades/DarkBlue",
                "/days/2026-01-02",
                "/paint?coats=2&shade=Red&order=o3",
                "/paint?coats=4",
                "/products?page=2&shades=Red&price.min=1.5",
                "/books?account=2",
            ],
            (await Site.ExpectAsync("/", 200)).Html.QuerySelectorAll("p").Select(link => link.TextContent)
        );

    [Theory]
    [InlineData("/orders/o7", 200, "<h1>order 7</h1>\n<p>page 7</p>")]
    [InlineData("/orders/o13", 403, "error 403")]
    [InlineData("/orders/7", 200, "named 7")]
    [InlineData("/orders/o-throws", 200, "named o-throws")]
    [InlineData("/shades/darkblue?other=Red", 200, "DarkBlue and Red")]
    [InlineData("/shades/Red,DarkBlue", 404, "not found")]
    [InlineData("/shades/5", 404, "not found")]
    [InlineData("/shades/red?lamp=red", 409, "")]
    [InlineData("/days/2026-01-02", 200, "Friday")]
    [InlineData("/days/2026-02-31", 404, "not found")]
    [InlineData("/days/2%20Jan%202026", 404, "not found")]
    [InlineData("/bills/o3?tenant=other", 200, "bill 3 of registered")]
    [InlineData("/bills/o-throws", 404, "not found")]
    [InlineData("/paint?shade=darkblue&coats=&order=o2", 200, "DarkBlue||o2")]
    [InlineData("/paint?order=2", 400, "is not a valid OrderId")]
    [InlineData("/products", 200, "|1||False|")]
    [InlineData("/products?TEXT=a&page=&shades=&shades=red&sale=on&price.min=2&price.max=", 200, "a|1|Red|True|2")]
    [InlineData("/products?text=b&page=2&page=x", 200, "/products?text=b&amp;page=3")]
    [InlineData("/products?page=x", 400, "is not a valid Int32")]
    [InlineData("/products?page=10", 400, "between 1 and 9")]
    [InlineData("/products?price.min=2&price.max=1", 400, "The range is empty.")]
    [InlineData("/products?price.a.b.c.d.e.f.g.h=1", 400, "more than 8 levels")]
    [InlineData("/books?account=2&all=on", 200, "account 2 True")]
    [InlineData("/books?account=&all=", 200, "account 1 False")]
    [InlineData("/books?ACCOUNT=13", 403, "error 403")]
    [InlineData("/books?account=&account=13", 400, "more than once")]
    [InlineData("/ledgers/4?q=hat&text=cap&ledger=5&part=x", 200, "4|hat||")]
    [InlineData("/ledgers/4?number=13", 200, "/ledgers/4?q=hat")]
    [InlineData("/ledgers/4?account=13", 403, "error 403")]
    public Task A_url_is_read_into_them(string url, int status, string text) => Site.ExpectAsync(url, status, text);

    [Theory]
    [InlineData(1000, 200)]
    [InlineData(1001, 400)]
    public Task A_list_has_a_limit(int items, int status) =>
        Site.ExpectAsync("/products?" + string.Concat(Enumerable.Repeat("shades=0&", items)), status);

    [Fact]
    public async Task The_keys_of_a_record_tell_cached_pages_apart_and_no_other_key_does()
    {
        await Site.ExpectAsync("/products", 200);
        var first = await Site.ExpectAsync("/products?price.min=5", 200, "False|5");
        await Site.ExpectAsync("/products?price.min=6", 200, "False|6");
        Assert.Equal(first.Text, (await Site.GetAsync("/products?price.min=5&utm=x")).Text);
    }

    [Theory]
    [InlineData("/products", "/products?page=2 , /products#list page, /products?sale=true ")]
    [InlineData("/products?page=2&sale=true", "/products?page=2 page, /products?page=2&sale=true#list page, /products?sale=true page")]
    [InlineData("/products?page=3", "/products?page=2 , /products?page=3#list page, /products?sale=true ")]
    public async Task A_link_may_name_this_page_and_is_current_only_with_its_query(string url, string links) =>
        Assert.Equal(
            links,
            string.Join(
                ", ",
                (await Site.GetAsync(url))
                    .Html.QuerySelectorAll("nav a")
                    .Select(link => $"{link.GetAttribute("href")} {link.GetAttribute("aria-current")}")
            )
        );

    [Fact]
    public async Task OpenApi_has_the_types_and_the_query_of_a_handler_and_of_its_guard()
    {
        var document = JsonNode.Parse((await Site.ExpectAsync("/openapi/v1.json", 200)).Text);
        Assert.Equal(
            ["path shade True", "query other True", "query lamp True"],
            document["paths"]
                ["/shades/{shade}"]["get"]["parameters"]
                .AsArray()
                .Select(parameter =>
                    $"{parameter["in"]} {parameter["name"]} {parameter["schema"].ToJsonString().Contains("Shade", StringComparison.Ordinal)}"
                )
        );
    }
}

public sealed class TypeExplorerTests
{
    [Fact]
    public async Task The_explorer_shows_each_type_and_each_key_of_the_query()
    {
        await using var site = await TestSite.StartAsync("Shop", TestSite.Development);
        var values = (await site.ExpectAsync("/_routes", 200))
            .Html.QuerySelectorAll(".value")
            .Select(value => value.TextContent)
            .ToHashSet();
        Assert.Superset(
            new HashSet<string>
            {
                "id: OrderId",
                "?shades: Shade[]",
                "?price.min: decimal",
                "?account: int",
                "?other: Shade",
                "?lamp: Shade",
            },
            values
        );
    }
}
