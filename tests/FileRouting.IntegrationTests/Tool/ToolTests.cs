using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Tool;

/// <summary>The packed tool, installed as a user would. <c>FileRouting.ToolTests</c> has the cases that need no build.</summary>
public sealed partial class ToolTests
{
    [Fact]
    public async Task A_server_and_its_client_under_central_versions_answer_as_before()
    {
        var solution = (await Workshop.NewAsync("blazor", "-int", "WebAssembly", "--no-restore")).CopyIn("BeforeMoving");
        UseCentralVersions(solution, "Demo/Demo.csproj", "Demo.Client/Demo.Client.csproj");
        var server = new TestApp(solution.PathOf("Demo")).Replace(
            "Program.cs",
            "var app =",
            "builder.Services.AddAuthorization().AddAuthentication().AddCookie();\nvar app ="
        );
        var before = await AnswersAsync(server);

        await PackedTool.RunAsync(solution.Folder, ["adopt"]);
        var summary = await PackedTool.RunAsync(solution.Folder, ["migrate"]);

        Assert.Contains("Pages that get their URL from their name now: 7. Pages that keep their @page: 1.", summary);
        Assert.Contains("/product/4 200", before[3]);
        Assert.Equal(before, await AnswersAsync(server));
    }

    [Fact]
    public async Task A_project_of_another_kind_is_refused_with_an_exit_code()
    {
        var library = new TestApp(Workshop.NewFolder()).Write("Library.csproj", """<Project Sdk="Microsoft.NET.Sdk"></Project>""");
        var output = await PackedTool.RunAsync(Workshop.Repository, ["adopt", library.Folder], fails: true);

        Assert.Contains("Library.csproj: This is no Blazor web app.", output);
        Assert.Single(Directory.GetFileSystemEntries(library.Folder));
    }

    private static async Task<List<string>> AnswersAsync(TestApp server)
    {
        string[] served = ["/", "/counter", "/not-found", "/product/4", "/tally", "/tally/7", "/payroll"];
        string[] unknown = ["/home", "/notes", "/catalog/badge", "/catalog/product-page", "/product/x", "/staff/payroll", "/tally-page"];

        // The SDK's own template calls a method that is obsolete on .NET 11.
        await server.DotnetAsync("build", "-warnaserror", "-p:CompressionEnabled=false", "-nowarn:ASPDEPR011");
        using var site = await server.RunAsync();
        var answers = new List<string>();
        foreach (var url in served.Concat(unknown))
        {
            var reply = await site.GetAsync(url);
            var text = reply.Html.QuerySelector(".page")?.TextContent;
            answers.Add($"{url} {reply.Status} {reply.Header("Location")?.Replace(site.Origin, "")} {text}");
        }

        // The script of a page has a new URL, and the page must have followed it.
        var script = (await site.GetAsync("/product/4")).Html.QuerySelector("article script").GetAttribute("src");
        await site.ExpectAsync(script.TrimStart('.'), 200, "product script");
        return answers;
    }

    private static void UseCentralVersions(TestApp solution, params string[] projects)
    {
        var versions = projects
            .SelectMany(project => VersionedReference.Matches(solution.Read(project)))
            .Select(reference => $"<PackageVersion {reference.Groups[1]}{reference.Groups[2]} />");
        solution.Write(
            "Directory.Packages.props",
            $"<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup><ItemGroup>{string.Concat(versions)}</ItemGroup></Project>"
        );
        Array.ForEach(projects, project => solution.Write(project, VersionedReference.Replace(solution.Read(project), "$1")));
    }

    [GeneratedRegex("""(Include="[^"]+")( Version="[^"]+")""")]
    private static partial Regex VersionedReference { get; }
}
