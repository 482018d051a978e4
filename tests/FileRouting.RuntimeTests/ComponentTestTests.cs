using System.Security.Claims;
using Bunit;
using FileRouting.Testing;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;
using BunitContext = Bunit.BunitContext;

namespace FileRouting.RuntimeTests;

/// <summary><c>AddFileRoutingForTests</c> under bUnit, whose JS mode is strict.</summary>
public sealed class ComponentTestTests : BunitContext
{
    private readonly Journal journal = new();

    static ComponentTestTests() => DefaultWaitTimeout = TimeSpan.FromMinutes(1);

    private RouteMatch Shown => Services.GetRequiredService<RouteState>().Current;

    [Theory]
    [InlineData("/about", "About", 200)]
    [InlineData("/team", "About", 200)]
    [InlineData("/titled", "Titled", 200)]
    [InlineData("/headed", "Headed", 200)]
    [InlineData("/nope", "_NotFound", 404)]
    [InlineData("/loop", "_Error", 500)]
    [InlineData("/teams/red/7", null, 403)]
    public void The_router_shows_a_URL_to_an_anonymous_user(string url, string file, int status)
    {
        SetUp();
        RenderAt(url).WaitForAssertion(() => Assert.Equal((file, status), (Shown?.File, Shown?.StatusCode)));
        Assert.Empty(journal.Lines);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_user_that_a_test_signs_in_passes_the_guards_whichever_is_set_up_first(bool userFirst)
    {
        Action[] steps = [SignIn, SetUp];
        Array.ForEach(userFirst ? steps : [steps[1], steps[0]], step => step());

        var router = RenderAt("/teams/red/7?modal=teams/red/card");

        Assert.Equal("Post 7", router.FindComponent<Post>().Instance.Data);
        Assert.Equal(["check red", "load team red", "load post 7", "check red"], journal.Lines);
        Assert.True(router.HasComponent<Card>());
    }

    [Fact]
    public void The_router_follows_a_navigation_and_the_redirect_of_its_guard()
    {
        SetUp();
        SignIn();
        var router = RenderAt("/contact-us");

        Go("/teams/old/7");

        router.WaitForAssertion(() => Assert.True(router.HasComponent<About>()));
    }

    [Fact]
    public void A_local_router_and_the_head_render()
    {
        SetUp();
        SignIn();
        JSInterop.Setup<string>("Blazor._internal.PageTitle.getAndRemoveExistingTitle").SetResult("");
        var head = Render<RouteHeadOutlet>();
        RenderAt("/about");

        var panel = Render<LocalRouter>(parameters => parameters.Add(router => router.Root, "/teams/red/7"));

        Assert.True(panel.HasComponent<Post>());
        head.WaitForAssertion(() => Assert.Equal("About us · Site", head.Find("title").TextContent));
    }

    [Fact]
    public void A_page_alone_has_links_the_tree_a_renderer_and_the_match_of_the_address()
    {
        SetUp();
        Go("/about");
        var page = Render<Probe>();
        Assert.Equal("Server /about About us /about", page.Markup);

        Go("/titled");

        page.WaitForAssertion(() => Assert.Equal("Server /about About us /titled", page.Markup));
    }

    [Fact]
    public void The_renderer_that_a_test_has_chosen_stays()
    {
        SetUp();
        SetRendererInfo(new RendererInfo("Static", isInteractive: false));
        Assert.StartsWith("Static ", Render<Probe>().Markup);
    }

    [Fact]
    public void An_assembly_with_no_tree_and_a_second_call_are_refused_with_the_fix()
    {
        Assert.Contains(
            "typeof(MyApp.Urls)",
            Assert.Throws<ArgumentException>(() => Services.AddFileRoutingForTests(typeof(int).Assembly)).Message
        );
        SetUp();
        Assert.Contains("once", Assert.Throws<InvalidOperationException>(SetUp).Message);
    }

    [Fact]
    public async Task Tests_that_run_at_once_each_have_their_own_app()
    {
        var (started, allStarted) = (0, new TaskCompletionSource());
        var tests = Enumerable
            .Range(0, 8)
            .Select(_ =>
                Task.Run(async () =>
                {
                    await using var context = new BunitContext();
                    context.Services.AddFileRoutingForTests(typeof(Probe).Assembly);
                    if (Interlocked.Increment(ref started) == 8)
                    {
                        allStarted.SetResult();
                    }

                    await allStarted.Task;
                    var own = context.Services.GetRequiredService<RouteApp>();
                    Assert.Same(own, CurrentApp.App);
                    Assert.Same(own, context.Render<Probe>().Instance.App);
                })
            );

        await Task.WhenAll(tests);
    }

    [Fact]
    public async Task A_page_has_its_own_app_where_the_set_up_did_not_flow_to_the_test()
    {
        await Task.Run(SetUp);
        Assert.Same(Services.GetRequiredService<RouteApp>(), Render<Probe>().Instance.App);
    }

    private void SetUp() => Services.AddFileRoutingForTests(typeof(Probe).Assembly).AddSingleton(journal);

    private void SignIn() => AddAuthorization().SetAuthorized("ada").SetClaims(new Claim("team", "red"));

    private void Go(string url) => Services.GetRequiredService<NavigationManager>().NavigateTo(url);

    private IRenderedComponent<FileRouter> RenderAt(string url)
    {
        Go(url);
        return Render<FileRouter>();
    }

    private sealed class Probe : ComponentBase
    {
        [CascadingParameter]
        public RouteMatch Match { get; set; }

        public RouteApp App { get; } = CurrentApp.App;

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            builder.AddContent(
                0,
                $"{RendererInfo.Name} {SiteAttribute.SiteLinks.To("/about")} {RouteTree.Find("/about").Title} {Match.Path}"
            );
    }
}
