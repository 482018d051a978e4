using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Building;

/// <summary>A code block with a path after its language is a whole file. Those of one page must build together in an empty app.</summary>
public sealed partial class DocsTests
{
    /// <summary>Its blocks are an app and its test project, with paths from the folder that holds both.</summary>
    private const string TestingPage = "docs/testing.md";

    /// <summary>Its blocks replace each other from step to step.</summary>
    private const string TutorialPage = "docs/tutorial.md";

    private static readonly Lazy<Task<TestApp>> Blank = new(() => Workshop.BlankAsync());

    public static TheoryData<string> PagesWithCode =>
        [.. Pages().Where(page => page is not (TestingPage or TutorialPage) && Blocks().IsMatch(Read(page)))];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public async Task The_code_of_a_page_builds_with_no_warning(string page)
    {
        var app = await Blank.Value;
        var files = Blocks()
            .Matches(Read(page))
            .Select(block => (Path: block.Groups["path"].Value, Text: block.Groups["text"].Value))
            .ToList();
        var before = files
            .Select(file => file.Path)
            .Append("Demo.csproj")
            .Distinct()
            .ToDictionary(path => path, path => File.Exists(app.PathOf(path)) ? app.Read(path) : null);
        try
        {
            // A block for the project file adds to it.
            files.ForEach(file =>
                _ = file.Path.EndsWith(".csproj", StringComparison.Ordinal) ? app.AddToProject(file.Text) : app.Write(file.Path, file.Text)
            );
            await app.DotnetAsync("build", "-warnaserror");
        }
        finally
        {
            foreach (var (path, text) in before)
            {
                _ = text is null ? app.Delete(path) : app.Write(path, text);
            }

            app.Delete("Pages");
        }
    }

    [Fact]
    public async Task The_samples_of_the_testing_page_pass()
    {
        var solution = new TestApp(Workshop.NewFolder());
        await Workshop.TemplateAsync(solution.Folder, "filerouted-app", "--empty", "-o", "MyApp", "--no-restore");
        var page = Read(TestingPage);
        foreach (Match block in Blocks().Matches(page))
        {
            solution.Write(block.Groups["path"].Value, block.Groups["text"].Value);
        }

        var output = await solution.DotnetAsync("test", "MyApp.Tests", "-p:TreatWarningsAsErrors=true");

        Assert.Matches($@"Failed: +0, Passed: +{TestCases().Count(page)},", output);
    }

    /// <summary>The tutorial's pictures are those that this leaves in <c>artifacts/screenshots</c>.</summary>
    [Fact]
    public async Task The_tutorial_works_step_by_step()
    {
        var steps = new Queue<string>(Read(TutorialPage).Split("\n## ")[1..^1]);
        var command = steps.Dequeue().Split('\n').Single(line => line.StartsWith("dotnet new ", StringComparison.Ordinal));
        var folder = Workshop.NewFolder();
        await Workshop.TemplateAsync(folder, command.Split(' ')[2..]);
        var app = new TestApp(Path.Combine(folder, "Shelf"));

        await FollowAsync("layout", async (_, visitor) => await visitor.FollowAsync("About", "About"));
        await FollowAsync("list", async (site, visitor) =>
        {
            await site.ExpectAsync("/books/2", 200, "<title>Moby-Dick");
            await site.ExpectAsync("/books/9", 404);
            await visitor.SeeAsync("a[href='/books/1']", "Middlemarch");
        });
        await FollowAsync("form", async (_, visitor) =>
        {
            await visitor.FollowAsync("Middlemarch", "Middlemarch");
            await visitor.Page.FillAsync("label input", "Start in spring.");
            await visitor.Page.ClickAsync("button");
            await visitor.SeeAsync("p", "Start in spring.");
        });
        await FollowAsync("endpoint", (site, _) => site.ExpectAsync("/books/3/json", 200, "\"title\":\"My diary\""));
        await FollowAsync("guard", async (site, _) =>
        {
            await site.ExpectAsync("/books/1/json", 200);
            await site.ExpectAsync("/books/3", 403);
            await site.ExpectAsync("/books/3/json", 403);
        });
        Assert.Empty(steps);

        async Task FollowAsync(string name, Func<Site, Visitor, Task> look)
        {
            foreach (Match block in Blocks().Matches(steps.Dequeue()))
            {
                app.Write(block.Groups["path"].Value, block.Groups["text"].Value);
            }

            await app.DotnetAsync("build", "--no-restore", "-warnaserror");
            using var site = await app.RunAsync();
            await using var visitor = await Visitor.OpenAsync(site.Origin);
            await visitor.Page.SetViewportSizeAsync(640, 360);
            await visitor.Page.GotoAsync("/");
            await look(site, visitor);
            await visitor.Page.ScreenshotAsync(
                new() { Path = Path.Combine(Workshop.Repository, "artifacts", "screenshots", $"tutorial-{name}.png") }
            );
        }
    }

    [Fact]
    public void Every_link_between_pages_leads_to_a_file_and_every_code_is_explained()
    {
        foreach (var page in Pages())
        {
            foreach (Match link in Links().Matches(Code().Replace(Read(page), "")))
            {
                Assert.True(
                    Path.Exists(Path.Combine(Workshop.Repository, Path.GetDirectoryName(page), link.Groups[1].Value)),
                    $"{page} links to {link.Groups[1].Value}"
                );
            }
        }

        var codes = Codes().Matches(Read("src/FileRouting.Compiler/Diagnostics/DiagnosticBag.cs")).Select(code => code.Value).ToList();
        Assert.NotEmpty(codes);
        Assert.All(codes, code => Assert.Contains("\n## " + code, Read("docs/diagnostics.md")));
    }

    private static IEnumerable<string> Pages() =>
        Directory
            .GetFiles(Path.Combine(Workshop.Repository, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path))
            .Append("README.md");

    private static string Read(string page) => File.ReadAllText(Path.Combine(Workshop.Repository, page)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"^(?<fence>`{3,})\w+ (?<path>[^\n]+\.\w+)\n(?<text>.*?)^\k<fence>$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Blocks();

    [GeneratedRegex(@"(`+).*?\1", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Links();

    [GeneratedRegex(@"\[(Fact|InlineData)\b")]
    private static partial Regex TestCases();

    [GeneratedRegex(@"FR\d{4}")]
    private static partial Regex Codes();
}
