namespace FileRouting.IntegrationTests;

public sealed class TemplatesItemTests
{
    [Fact]
    public async Task Items_with_the_same_names_in_two_folders_build_and_answer()
    {
        var app = await Workshop.NewAsync("filerouted-app", "--empty");
        string[] items =
        [
            "page -n [slug] -o Pages/Blog",
            "page -n u-[user] -o Pages",
            "page -n ContactUs -o Pages",
            "page -o Pages/One/Admin",
            "layout -o Pages/Blog",
            "layout -n Print -o Layouts",
            "endpoint -n [id=int] -o Pages/One",
            "endpoint -n [id=int] -o Pages/Two",
            "endpoint -o Pages/Two/Admin",
            "endpoint -n 2025.json -o Pages",
            "guard -o Pages/One/Admin",
            "guard -o Pages/Two/Admin",
        ];
        foreach (var item in items)
        {
            await Workshop.TemplateAsync(app.Folder, $"filerouted-{item}".Split(' '));
        }

        Assert.Contains("@Body", app.Read("Layouts/Print.razor"));
        await app.DotnetAsync("build", "-warnaserror");

        using var site = await app.RunAsync();
        Assert.Equal("Slug", (await site.ExpectAsync("/blog/hello", 200)).Html.QuerySelector("main > div > h1").TextContent);
        Assert.Equal("Contact Us", (await site.ExpectAsync("/contact-us", 200)).Html.Title);
        await site.ExpectAsync("/u-ada", 200, "user");
        await site.ExpectAsync("/one/1", 200, "Hello");
        await site.ExpectAsync("/two/2", 200, "Hello");
        await site.ExpectAsync("/2025.json", 200, "Hello");
        await site.ExpectAsync("/one/admin", 403);
        await site.ExpectAsync("/two/admin", 403);
    }

    [Fact]
    public async Task An_endpoint_named_Route_gets_the_file_name_of_the_Folders_style()
    {
        var folder = Workshop.NewFolder();
        await Workshop.TemplateAsync(folder, "filerouted-endpoint", "-n", "Route", "-o", ".");
        Assert.Equal("Route.cs", Path.GetFileName(Assert.Single(Directory.GetFiles(folder))));
    }

    [Fact]
    public async Task A_stock_app_adopts_the_packages()
    {
        var app = await Workshop.NewAsync("blazor", "--no-restore");
        await Workshop.TemplateAsync(app.Folder, "filerouted-packages");
        app.AddToProject(
            """
            <Import Project="local-packages/FileRouting.props" />
            <PropertyGroup><FileRoutingPagesDir>Components/Pages</FileRoutingPagesDir></PropertyGroup>
            <ItemGroup><PackageReference Include="FileRouting.Server" Version="$(FileRoutingVersion)" /></ItemGroup>
            """
        );
        app.Replace("Program.cs", "var app =", "builder.Services.AddFileRouting();\nvar app =")
            .Replace("Program.cs", "MapRazorComponents<", "MapFileRoutes<");
        app.Replace("Components/App.razor", "<HeadOutlet", "<RouteHeadOutlet");
        app.Write("Components/_Imports.razor", app.Read("Components/_Imports.razor") + "\n@using FileRouting\n");
        app.Write(
            "Components/Routes.razor",
            """<FileRouter DefaultLayout="typeof(Layout.MainLayout)" NotFoundPage="typeof(Pages.NotFound)" />"""
        );
        await Workshop.TemplateAsync(app.Folder, "filerouted-page", "-n", "ContactUs", "-o", "Components/Pages");
        await app.DotnetAsync("build", "-warnaserror");

        using var site = await app.RunAsync();
        await site.ExpectAsync("/counter", 200, "Current count");
        Assert.Equal("Contact Us", (await site.ExpectAsync("/contact-us", 200, "sidebar")).Html.Title);
        await site.ExpectAsync("/nowhere", 404, "Not Found");
    }
}
