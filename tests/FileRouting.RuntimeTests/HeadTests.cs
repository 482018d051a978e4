using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace FileRouting.RuntimeTests;

public sealed class HeadTests
{
    [Theory]
    [InlineData("/about", "About us · Site")]
    [InlineData("/titled", "From PageTitle · Site")]
    [InlineData("/headed", "From RouteHead · Site")]
    [InlineData("/contact-us", "Contact us · Site")]
    [InlineData("/teams/red/one", "Post one · red · Site")]
    [InlineData("/teams/red/missing", "Not found · Site")]
    public async Task A_page_has_one_title_inside_the_templates_of_its_layouts(string url, string title) =>
        Assert.Equal(title, Assert.Single((await RenderAsync<RouteHeadOutlet>(url)).QuerySelectorAll("title")).TextContent);

    [Theory]
    [InlineData("/about", "About us · Site")]
    [InlineData("/titled", "From PageTitle · Site")]
    public async Task The_stock_HeadOutlet_gets_the_same_title(string url, string title) =>
        Assert.Equal(title, Assert.Single((await RenderAsync<HeadOutlet>(url)).QuerySelectorAll("title")).TextContent);

    [Theory]
    [InlineData("/contact-us", "The site")]
    [InlineData("/about", "Who <we> are")]
    [InlineData("/headed", "From code")]
    public async Task Code_wins_over_a_page_and_a_page_over_its_layout(string url, string description) =>
        Assert.Equal(
            description,
            Assert.Single((await RenderAsync<RouteHeadOutlet>(url)).QuerySelectorAll("meta[name=description]")).GetAttribute("content")
        );

    private static async Task<IHtmlDocument> RenderAsync<THead>(string url)
        where THead : IComponent
    {
        await using var scope = new TestScope();
        var run = new RouteRun(scope.Resolve(url), scope.Services, default) { User = scope.User, HasVerdict = true };
        scope.Services.GetRequiredService<RouteScope>().Request = new PageRequest(run, RouteResult.Allowed, () => "", default);
        await using var renderer = new HtmlRenderer(scope.Services, NullLoggerFactory.Instance);
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<Document<THead>>()).ToHtmlString()
        );
        return new HtmlParser().ParseDocument(html);
    }

    private sealed class Document<THead> : ComponentBase
        where THead : IComponent
    {
        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenComponent<THead>(0);
            builder.CloseComponent();
            builder.OpenComponent<FileRouter>(1);
            builder.CloseComponent();
        }
    }
}
