using static FileRouting.ToolTests.Support.Sample;

namespace FileRouting.ToolTests;

public sealed class AdoptTests
{
    private const string View = """<RouteView RouteData="routeData" />""";

    [Fact]
    public void A_server_gets_every_step()
    {
        var app = Server().Page("Home.razor", "/").Adopt();

        Assert.Contains("""<Import Project="local-packages/FileRouting.props" />""", app["Demo.csproj"]);
        Assert.Contains("""<PackageReference Include="FileRouting.Server" Version="$(FileRoutingVersion)" />""", app["Demo.csproj"]);
        Assert.Contains("<FileRoutingPagesDir>Components/Pages</FileRoutingPagesDir>", app["Demo.csproj"]);
        Assert.Contains(
            "AddRazorComponents();\nbuilder.Services.AddFileRouting();\nvar app = builder.Build();\napp.MapFileRoutes<App>();",
            app["Program.cs"]
        );
        Assert.Equal("<FileRouter DefaultLayout=\"typeof(MainLayout)\" />\n", app[Routes]);
        Assert.Equal("<head><RouteHeadOutlet /></head>\n<body data-prefetch=\"off\"><Routes /></body>\n", app["Components/App.razor"]);
        Assert.Equal("@using Demo.Models\n@using FileRouting\n", app["Components/_Imports.razor"]);
        Assert.Contains("local-packages/FileRouting.Server.1.0.0.nupkg", app.Files.Keys);
        Assert.Contains("Prefetch is off", app.Summary);
    }

    [Fact]
    public void An_app_for_NET_11_keeps_its_framework()
    {
        var app = Server().Replace("Demo.csproj", "net10.0", "net11.0").Page("Home.razor", "/").Adopt();

        Assert.Contains(">net11.0<", app["Demo.csproj"]);
        Assert.Contains("app.MapFileRoutes<App>();", app["Program.cs"]);
    }

    [Fact]
    public void A_client_shares_the_packages_and_is_mounted()
    {
        var app = Server().WithClient().Adopt();

        Assert.Contains("""<Import Project="../Demo/local-packages/FileRouting.props" />""", app["../Demo.Client/Demo.Client.csproj"]);
        Assert.Contains("""<PackageReference Include="FileRouting" """, app["../Demo.Client/Demo.Client.csproj"]);
        Assert.Contains("host.Services.AddFileRouting();\n\nawait host.Build()", app["../Demo.Client/Program.cs"]);
        Assert.Contains("AddFileRouting(routes => routes.Mount(typeof(Demo.Client.Urls).Assembly));", app["Program.cs"]);
    }

    [Theory]
    [InlineData(Pages + "Badge.razor", "<b />", null)]
    [InlineData(Pages + "Grid.razor", "@typeparam T", null)]
    [InlineData(Pages + "Notes.md", "# Private", null)]
    [InlineData(Pages + "mail.html", "<p>Dear</p>", null)]
    [InlineData(Pages + "_Layout.razor", "@Body", null)]
    [InlineData(Pages + "Feed.route.cs", "class Feed { public static int Get() => 1; }", null)]
    [InlineData(Pages + "AuthGuard.cs", "[Authorize] class AuthGuard;", null)]
    [InlineData("Layouts/Default.razor", "@Body", null)]
    [InlineData(Pages + "Q&A;$(x) 100%.razor", "<b />", Pages + "Q&amp;A%3B%24(x) 100%25.razor")]
    public void A_file_that_would_join_the_tree_is_excluded(string path, string text, string written)
    {
        var app = Server().With(path, text).Adopt();

        Assert.Contains($"<FileRoutingExclude Include=\"{written ?? path}\" />", app["Demo.csproj"]);
        Assert.Contains(path + " is in FileRoutingExclude", app.Summary);
        Assert.All(app.Open().Main.Tree.Files, file => Assert.Null(file.Kind));
    }

    [Fact]
    public void A_page_that_the_project_removes_does_not_come_back()
    {
        var app = Server()
            .Page("Old/Gone.razor", "/gone")
            .InProject("""<ItemGroup><Content Remove="Components\Pages\Old\**" /></ItemGroup>""");

        Assert.Contains($"<FileRoutingExclude Include=\"{Pages}Old/Gone.razor\" />", app.Adopt().Migrate()["Demo.csproj"]);
        Assert.StartsWith("@page", app[Pages + "Old/Gone.razor"]);
    }

    [Fact]
    public void The_router_keeps_its_fragments_its_callback_and_what_is_around_it()
    {
        const string Before = """
            @* <Router> is Blazor's *@
            <CascadingAuthenticationState>
                <Router AppAssembly="@typeof(App).Assembly" AdditionalAssemblies="new List<Assembly> { lazy }" OnNavigateAsync="@(e => Load(e, ">"))">
                    <Navigating>Wait</Navigating>
                    <Found Context="data">
                        <!-- The page -->
                        <AuthorizeRouteView RouteData="@data" DefaultLayout="@typeof(MainLayout)">
                            <NotAuthorized Context="state">
                                @if (state.User.Claims.Count() < 1) { <p>It's shut</p> }
                            </NotAuthorized>
                        </AuthorizeRouteView>
                        <FocusOnNavigate RouteData="@data" Selector="main" />
                    </Found>
                </Router>
            </CascadingAuthenticationState>
            """;
        const string After = """
            @* <Router> is Blazor's *@
            <CascadingAuthenticationState>
                <FileRouter AdditionalAssemblies="new List<Assembly> { lazy }" OnNavigateAsync="@(e => Load(e, ">"))" DefaultLayout="@typeof(MainLayout)" FocusSelector="main">
                    <Navigating>Wait</Navigating>
                    <NotAuthorized Context="state">
                        @if (state.User.Claims.Count() < 1) { <p>It's shut</p> }
                    </NotAuthorized>
                </FileRouter>
            </CascadingAuthenticationState>
            """;

        Assert.Equal(After, Server().With(Routes, Before).Adopt()[Routes]);
    }

    [Fact]
    public void The_not_found_markup_of_an_older_router_becomes_a_component()
    {
        var app = Server()
            .WithRouter(
                View,
                "<NotFound>\n  <PageTitle>Lost</PageTitle>\n  <LayoutView Layout=\"@typeof(MainLayout)\">\n    <p>Gone</p>\n  </LayoutView>\n</NotFound>"
            )
            .Adopt();

        Assert.Equal("<FileRouter FocusSelector=\"\" NotFoundPage=\"typeof(NotFoundContent)\" />\n", app[Routes]);
        Assert.Equal("@layout MainLayout\n\n<PageTitle>Lost</PageTitle>\n<p>Gone</p>\n", app["Components/NotFoundContent.razor"]);
    }

    [Theory]
    [InlineData("<ErrorBoundary>" + View + "</ErrorBoundary>", "<ErrorBoundary> inside <Found>")]
    [InlineData("@if (allowed) { " + View + " }", "code or text directly inside <Found>")]
    [InlineData("""<TenantRouteView RouteData="routeData" />""", "<TenantRouteView>")]
    [InlineData("""<AuthorizeRouteView RouteData="routeData" Resource="routeData" />""", "Resource on <AuthorizeRouteView>")]
    [InlineData("<AuthorizeRouteView><NotAuthorized>@routeData.PageType</NotAuthorized></AuthorizeRouteView>", "a use of routeData")]
    public void A_router_that_would_lose_something_is_left_to_the_user(string found, string cause) =>
        Assert.Contains(cause, Server().WithRouter(found).Refusal());

    [Theory]
    [InlineData("Demo.csproj", "net10.0", "net8.0", "Set TargetFramework to net10.0")]
    [InlineData("Demo.csproj", "Sdk.Web", "Sdk.Razor", "no Blazor web app")]
    [InlineData("Demo.csproj", "</Project>", "", "not valid XML")]
    [InlineData(
        "Demo.csproj",
        "</PropertyGroup>",
        "<RootNamespace>$(Company).Web</RootNamespace></PropertyGroup>",
        "RootNamespace depends on"
    )]
    [InlineData(
        "Program.cs",
        "app.MapRazorComponents<App>();",
        "app.MapBlazorHub(); // app.MapRazorComponents<App>();",
        "no Blazor Web App"
    )]
    [InlineData("Program.cs", "app.Run();", "app.MapRazorComponents<Admin>();", "more than once")]
    [InlineData(
        "Program.cs",
        "builder.Services.AddRazorComponents();",
        "Add(s => s.AddRazorComponents());",
        "Add builder.Services.AddFileRouting();"
    )]
    [InlineData("Components/App.razor", "body", "main", "<body>")]
    public void A_shape_that_is_not_recognised_names_the_step(string path, string old, string text, string step) =>
        Assert.Contains(step, Server().Replace(path, old, text).Refusal());

    [Theory]
    [InlineData(Pages + "_Guard.cs", "[Authorize] class Guard;", "cannot be excluded")]
    [InlineData("local-packages/nuget.config", "mine", "Move yours")]
    [InlineData(Pages + "Broken.razor", "@page \"/{a}{b}\"", "FR1002")]
    public void A_file_in_the_way_is_named(string path, string text, string step)
    {
        var refusal = Server().With(path, text).Refusal();

        Assert.StartsWith(path, refusal);
        Assert.Contains(step, refusal);
    }

    [Fact]
    public void Pages_of_a_client_that_the_server_did_not_answer_are_not_opened()
    {
        var app = Server().WithClient().With("../Demo.Client/Pages/Hidden.razor", "@page \"/hidden\"");

        Assert.Contains("does not answer", app.Replace("Program.cs", ".AddAdditionalAssemblies", ".Other").Refusal());
    }

    [Fact]
    public void The_services_are_added_wherever_the_app_adds_its_own()
    {
        const string Setup =
            "class Setup\n{\n\tvoid Add(IServiceCollection services)\n\t{\n\t\tservices\n\t\t\t.AddCors()\n\t\t\t.AddRazorComponents(); // UI\n\t}\n}";
        var app = Server().Replace("Program.cs", "builder.Services.AddRazorComponents();", "").With("Setup.cs", Setup).Adopt();

        Assert.Contains("// UI\n\t\tservices.AddFileRouting();\n\t}", app["Setup.cs"]);
    }

    [Fact]
    public void The_apps_own_names_keep_their_meaning()
    {
        var app = Server()
            .With("Models/More.cs", "namespace Demo.Models; public class Heading; public static class Urls;")
            .With("Report.cs", "using Demo.Models; class Report { Heading Heading; }")
            .With("Menu.cs", "class Menu { Type Page = typeof(Demo.Components.Pages.Slug); }")
            .Page("Slug.razor", "/posts/{slug}")
            .Adopt();

        Assert.Contains("<FileRoutingUrlsClass>PageUrls</FileRoutingUrlsClass>", app["Demo.csproj"]);
        Assert.Contains("global::Demo.Models.Heading Heading;", app["Report.cs"]);
        Assert.Contains("typeof(Demo.Components.Pages.SlugPage)", app["Menu.cs"]);
    }

    [Fact]
    public void A_component_with_the_name_of_one_of_ours_must_be_renamed() =>
        Assert.Contains(
            "Rename Demo.Components.RouteLink",
            Server().With("Components/RouteLink.razor", "<a />").Page("Home.razor", "/", "<RouteLink />").Refusal()
        );

    [Fact]
    public void An_adopted_app_gets_the_new_version_and_nothing_else()
    {
        var app = Server()
            .WithClient()
            .Adopt()
            .With(Pages + "New.razor", "<h1>New</h1>")
            .With("local-packages/FileRouting.Extras.1.0.0.nupkg", "theirs");
        app.Replace("Components/App.razor", " data-prefetch=\"off\"", "");
        var sources = app.Files.Where(file => !file.Key.Contains("local-packages")).ToList();

        app.Adopt("2.0.0");

        Assert.Equal(sources, app.Files.Where(file => !file.Key.Contains("local-packages")));
        Assert.Equal(
            [
                "FileRouting.2.0.0.nupkg",
                "FileRouting.Extras.1.0.0.nupkg",
                "FileRouting.Server.2.0.0.nupkg",
                "FileRouting.props",
                "nuget.config",
            ],
            app.List("local-packages").Select(Path.GetFileName)
        );
    }

    [Theory]
    [InlineData("""<PackageReference Version="0.1.0" Include="FileRouting.Server" />""")]
    [InlineData("""<PackageReference Include='filerouting.server' />""")]
    [InlineData("""<PackageReference Include="FileRouting.Server"><Version>0.1.0</Version></PackageReference>""")]
    public void A_reference_that_was_written_by_hand_follows_the_packages(string reference)
    {
        var project = Server().InProject($"<ItemGroup>{reference}</ItemGroup>").Adopt()["Demo.csproj"];

        Assert.Single(project.Split("<PackageReference").Skip(1));
        Assert.Contains("$(FileRoutingVersion)", project);
        Assert.DoesNotContain("0.1.0", project);
    }
}
