using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Building;

/// <summary>A code block with a path after its language is a whole file. Those of one page must build together in an empty app.</summary>
public sealed partial class DocsTests
{
    /// <summary>Its blocks are an app and its test project, with paths from the folder that holds both.</summary>
    private const string TestingPage = "docs/testing.md";

    private static readonly Lazy<Task<TestApp>> Blank = new(() => Workshop.BlankAsync());

    public static TheoryData<string> PagesWithCode => [.. Pages().Where(page => page != TestingPage && Blocks().IsMatch(Read(page)))];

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
