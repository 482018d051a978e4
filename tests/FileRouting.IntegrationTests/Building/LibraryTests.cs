namespace FileRouting.IntegrationTests.Building;

public sealed class LibraryTests
{
    [Fact]
    public async Task A_multi_targeted_library_and_a_packaged_one_are_mounted_under_the_apps_layouts_and_guards()
    {
        var app = (await Workshop.BlankAsync())
            .Write("Pages/_Layout.razor", "<p>app frame</p>@Body")
            .Write("Pages/Index.razor", "<a href=\"@Reports.Urls.ById(7)\">x</a>")
            .Write("Pages/Admin/_Guard.cs", "public static class Closed { public static GuardResult Check() => GuardResult.Forbid; }");
        await LibraryAsync(
            app,
            "Reports",
            "<TargetFrameworks>net10.0;net10.0-windows</TargetFrameworks><EnableWindowsTargeting>true</EnableWindowsTargeting>"
        );
        var audit = await LibraryAsync(app, "Audit", "<TargetFramework>net10.0</TargetFramework>");
        var version = $"1.0.{Environment.TickCount64 % 60_000}-t{Guid.NewGuid():N}";
        await Task.WhenAll(
            audit.DotnetAsync("pack", "-o", app.PathOf("local-packages"), "-p:Version=" + version),
            new TestApp(app.PathOf("../Reports")).DotnetAsync("build", "-m", "-warnaserror")
        );
        app.AddToProject(
                $"""<ItemGroup><ProjectReference Include="../Reports/Reports.csproj" /><PackageReference Include="Audit" Version="{version}" /></ItemGroup>"""
            )
            .Replace(
                "Program.cs",
                "AddFileRouting()",
                """
                AddFileRouting(routes => routes.Mount(typeof(Reports.Urls).Assembly, builder.Configuration["At"] ?? "/reports").Mount(typeof(Audit.Urls).Assembly, "/admin/audit"))
                """
            );
        await app.DotnetAsync("build", "-m", "-warnaserror");

        using (var site = await app.RunAsync(("FileRouting__BasePath", "/base")))
        {
            await site.ExpectAsync("/base/", 200, "href=\"/base/reports/7\"");
            await site.ExpectAsync("/base/reports/7", 200, "app frame", "Reports frame", "number 7");
            await site.ExpectAsync("/base/reports", 200, "href=\"/base/reports/help\"");
            await site.ExpectAsync("/base/reports/old", 200, "declared");
            await site.ExpectAsync("/base/old", 404);
            Assert.DoesNotContain("number", (await site.ExpectAsync("/base/admin/audit/7", 403)).Text);
        }

        using var clash = app.Start([app.Assembly], ("At", "/"), ("ASPNETCORE_URLS", "http://127.0.0.1:0"));
        Assert.Contains("Demo/Pages/Index.razor and Reports/Pages/Index.md both answer /", await clash.FinishAsync(fails: true));
    }

    private static Task<TestApp> LibraryAsync(TestApp app, string name, string frameworks) =>
        new TestApp(app.PathOf("../" + name))
            .Write(name + ".csproj", $"<Project Sdk=\"Microsoft.NET.Sdk.Razor\"><PropertyGroup>{frameworks}</PropertyGroup></Project>")
            .Write("Pages/_Layout.razor", $"<p>{name} frame</p>@Body")
            .Write("Pages/[id=int].razor", "number @Id")
            .Write("Pages/old.razor", "@page \"/old\"\ndeclared")
            .Write("Pages/Index.md", "[help](./Help.md)")
            .Write("Pages/Help.md", "# Help")
            .AddPackageAsync("FileRouting");
}
