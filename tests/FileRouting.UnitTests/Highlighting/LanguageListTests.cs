extern alias task;

using System.Reflection;
using System.Text.RegularExpressions;
using task::FileRouting.Compiler.Content.Highlighting;

namespace FileRouting.UnitTests.Highlighting;

/// <summary>Holds the docs and the templates' style sheets to the grammars.</summary>
public sealed class LanguageListTests
{
    private static readonly string Repository = typeof(LanguageListTests)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(data => data.Key == "RepositoryRoot")
        .Value;

    private static readonly CodeLanguage[] Grammars = [.. CodeLanguages.All, CodeLanguages.Find(MarkupGrammars.TemplateTagId)];

    private static IEnumerable<string> UsedScopes =>
        Grammars.SelectMany(language => language.Rules).SelectMany(rule => rule.Captures.Values).OfType<string>().Distinct();

    private static IEnumerable<string> Classes => UsedScopes.Select(Scopes.ClassOf).OfType<string>().Order(StringComparer.Ordinal);

    [Fact]
    public void The_docs_list_each_language_with_its_names() =>
        Assert.Equal(
            CodeLanguages.All.Select(language => $"| {language.Name} | `{string.Join("`, `", language.Aliases)}` |"),
            Table("Languages")
        );

    [Fact]
    public void The_docs_list_each_class() =>
        Assert.Equal(Classes, Table("Classes").SelectMany(row => row.Split('`').Where((_, i) => i % 2 == 1)).Order(StringComparer.Ordinal));

    [Fact]
    public void Each_style_sheet_for_code_has_a_rule_for_each_class()
    {
        var sheets = Directory
            .EnumerateFiles(Path.Combine(Repository, "templates"), "*.css", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Repository, file).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            .Select(File.ReadAllText)
            .Where(css => css.Contains(".keyword"))
            .ToList();
        Assert.NotEmpty(sheets);
        Assert.All(sheets, css => Assert.Equal("", string.Join(' ', Classes.Where(name => !Regex.IsMatch(css, $@"\.{name}\b")))));
    }

    [Fact]
    public void Each_nested_language_exists() =>
        Assert.All(UsedScopes.Where(scope => scope.StartsWith('&')), scope => Assert.NotNull(Scopes.LanguageOf(scope)));

    /// <summary>ColorCode counts a rule's groups from its text, and one miscount gives each later rule another's classes.</summary>
    [Fact]
    public void Each_grammar_has_as_many_groups_as_ColorCode_counts()
    {
        var reader = new TokenReader(TimeSpan.FromMinutes(1));
        Assert.All(Grammars.Select(reader.Compiled), grammar =>
            Assert.Equal(
                (grammar.Name, grammar.Regex.GetGroupNames().Count(name => char.IsDigit(name[0]))),
                (grammar.Name, grammar.Captures.Count)
            )
        );
    }

    private static IEnumerable<string> Table(string heading) =>
        File.ReadLines(Path.Combine(Repository, "docs", "code-blocks.md"))
            .SkipWhile(line => line != "## " + heading)
            .SkipWhile(line => !line.StartsWith("|-", StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => line.StartsWith('|'));
}
