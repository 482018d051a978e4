using System.Text.RegularExpressions;

namespace FileRouting.UnitTests.Architecture;

/// <summary>Holds the source to what docs/architecture.md says of its shape.</summary>
public sealed class SourceTests
{
    private static readonly Dictionary<string, string> Sources = Repository.Read("src", ".cs", ".js");
    private static readonly string Manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md"));

    [Fact]
    public void Guards_loaders_and_actions_are_run_from_one_place()
    {
        // The sitemap calls Paths, which is none of the three.
        Assert.Equal(["ActionStep.cs", "GuardStep.cs", "LoaderStep.cs", "PublicPages.cs"], FilesWith("MethodInvoker.InvokeAsync("));
        Assert.Equal(["RoutePipeline.cs"], FilesWith("GuardStep.RunAsync("));
        Assert.Equal(["RoutePipeline.cs"], FilesWith("Loaders.Start("));
    }

    [Fact]
    public void Few_files_outside_the_Locales_folders_name_a_locale() =>
        Assert.InRange(
            Sources.Count(file => !file.Key.Contains("/Locales/") && file.Value.Contains("locale", StringComparison.OrdinalIgnoreCase)),
            1,
            30
        );

    [Fact]
    public void No_folder_has_more_than_25_files() =>
        Assert.DoesNotContain(Sources.Keys.CountBy(Path.GetDirectoryName), folder => folder.Value > 25);

    [Fact]
    public void No_two_types_share_a_name()
    {
        const string Declaration =
            @"^(?:public|internal)(?: (?!partial)\w+)*? (?:class|interface|enum|record struct|struct|record) (\w+<?)";
        var names = Sources.Values.SelectMany(text => Regex.Matches(text, Declaration, RegexOptions.Multiline)).ToList();
        Assert.NotEmpty(names);
        Assert.DoesNotContain(names.CountBy(name => name.Groups[1].Value), name => name.Value > 1);
    }

    [Fact]
    public void Only_Interop_reaches_a_private_member_of_the_framework() =>
        Assert.All(Sources.Where(file => file.Value.Contains("[UnsafeAccessor(")), file => Assert.Contains("/Interop/", file.Key));

    [Fact]
    public void Each_reliance_on_the_framework_has_a_row_that_names_a_test()
    {
        var rows = Reliances;
        var tests = Repository.Read("tests", ".cs");
        Assert.All(rows, row =>
            Assert.Contains(tests, file =>
                file.Key.EndsWith($"/{row.Groups[2]}.cs", StringComparison.Ordinal) && file.Value.Contains($" {row.Groups[3]}(")
            )
        );
        Assert.Equal(
            Sources.Keys.Where(path => path.Contains("interop", StringComparison.OrdinalIgnoreCase)).Select(Path.GetFileName).Order(),
            rows.Select(row => row.Groups[1].Value).Distinct().Order()
        );
    }

    [Fact]
    public void Each_integration_test_of_a_reliance_also_runs_on_the_next_framework()
    {
        var tests = string.Concat(Repository.Read("tests/FileRouting.IntegrationTests", ".cs").Values);
        var named = Reliances.Select(row => row.Groups[3].Value).Where(name => tests.Contains($" {name}(")).ToList();
        Assert.NotEmpty(named);
        Assert.All(named, name => Assert.True(Regex.IsMatch(tests, $@"NextFramework\.Name\)\]\s+public async Task {name}\("), name));
    }

    [Fact]
    public void Each_path_in_the_manual_exists() =>
        Assert.All(Regex.Matches(Manual, @"`((?:Shared|FileRouting[\w.]*)/[\w./]+)`").Select(path => path.Groups[1].Value), path =>
            Assert.True(Path.Exists(Path.Combine(Repository.Root, "src", path)), path)
        );

    /// <summary>The manual's rows of a file, a test class and its method.</summary>
    private static MatchCollection Reliances =>
        Regex.Matches(Manual, @"^\| `([\w.]+)` \|.*\| `(\w+Tests)\.(\w+)` \|\r?$", RegexOptions.Multiline);

    private static IEnumerable<string> FilesWith(string text) =>
        Sources.Where(file => file.Value.Contains(text)).Select(file => Path.GetFileName(file.Key)).Order();
}
