namespace FileRouting.IntegrationTests.Building;

public sealed class OddNameTests
{
    [Fact]
    public async Task Names_that_Razor_or_CSharp_refuse_work_with_all_that_goes_with_a_component()
    {
        var app = (await Workshop.BlankAsync())
            .Write("Pages/new/_imports.razor", "@using static System.Math")
            .Write("Pages/new/about.razor", "<p>max @Max(1, 2) @Word <Part /></p>")
            .Write(
                "Pages/new/about.razor.cs",
                "namespace Demo.Pages.New;\n\npublic partial class About\n{\n    private static string Word => \"behind\";\n}\n"
            )
            .Write("Pages/new/about.razor.css", "p { color: teal; }")
            .Write("Pages/new/Part.razor", "@* ---\ntitle: Part\n--- *@\npart")
            .Write("Pages/[a]/[slug].razor", "<p>@A @Slug</p>")
            .Write("Pages/[a]/[slug].razor.css", "p { color: plum; }")
            .Write("Pages/[a]/[slug].razor.js", "export function ready() {}")
            .Write("Pages/Loud.RAZOR", "loud")
            .Write("Pages/Loud.ROUTE.CS", "public static class Loud { public static string Post() => \"posted\"; }")
            .Write("../Outside/Reports/daily.razor", "<a href=\"@Urls.SharedDaily()\">daily</a>")
            .Write("../Outside/Reports/data.route.cs", "public static class Data { public static string Get() => \"data\"; }")
            .Write("Pages/Parts/Card.razor", "excluded")
            .AddToProject(
                """<ItemGroup><FileRoutingFolder Include="..\Outside\Reports" Path="/shared" /><FileRoutingExclude Include="Pages/Parts/**" /></ItemGroup>"""
            );
        string[] odd = ["a,b", "a(c", "x-y/A", "x_y/B", "p/q", "p_q/r", "$(x)", "@(y)", "%41", "System/Index", "Demo", "😀"];
        Array.ForEach(odd, name => app.Write($"Pages/{name}.razor", $"<i>{Array.IndexOf(odd, name)}</i>"));
        app.Write("Pages/R/Q.razor", "").Write("Pages/R_Q.razor", "@* ---\nname: Other\n--- *@");
        await app.PublishAsync("-warnaserror");

        using var site = await app.ServeAsync();
        var scope = Assert.Single((await site.ExpectAsync("/new/about", 200, "max 2 behind part")).Html.QuerySelector("p").Attributes).Name;
        await site.ExpectAsync("/Demo.styles.css", 200, $"p[{scope}] {{ color: teal", "plum");
        await site.ExpectAsync(
            (await site.ExpectAsync("/1/2", 200, "1 2")).Html.QuerySelector("[data-route-script]").GetAttribute("data-route-script"),
            200,
            "ready()"
        );
        await site.ExpectAsync("/loud", 200, "loud");
        Assert.Equal("posted", (await site.SendAsync("POST", "/loud")).Text);
        await site.ExpectAsync("/shared/daily", 200, "href=\"/shared/daily\"");
        await site.ExpectAsync("/shared/data", 200, "data");
        await site.ExpectAsync("/parts/card", 200, "parts card");
        foreach (var name in odd)
        {
            await site.ExpectAsync(
                "/" + string.Join('/', name.Replace("/Index", "").Split('/').Select(Uri.EscapeDataString)),
                200,
                $"<i>{Array.IndexOf(odd, name)}</i>"
            );
        }
    }
}
