using System.Text.RegularExpressions;

namespace FileRouting.Compiler.Validation;

/// <summary>
/// Warns of a <c>&lt;CacheView&gt;</c>, which .NET 11 has, that would show one request's content to another. It keeps its markup
/// by its place in the component, and knows nothing of languages, route values, guards or head tags.
/// </summary>
internal static class CacheViewRules
{
    private const string Name = "CacheView";

    /// <summary>The attributes of the start tag, one after the other. An expression in a value may have quotes of its own.</summary>
    private static readonly Regex Attribute = new(
        """
        (?: ^<?CacheView | \G ) \s+ (?<name>[@\w:.-]+)
        (?: \s*=\s* (?: "(?<value>@\(.*?\))" | "(?<value>[^"]*)" | '(?<value>[^']*)' | (?<value>[^\s>]+) ) )?
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    /// <param name="components">Where to look.</param>
    /// <param name="hasCultures">Whether one component renders in several cultures.</param>
    /// <param name="diagnostics">Where to report.</param>
    public static void Check(ProjectComponents components, bool hasCultures, DiagnosticBag diagnostics)
    {
        foreach (var component in components.All)
        {
            foreach (var tag in component.Razor.Tags)
            {
                if (tag.Text == Name && WhyWrong(ElementAt(tag), component.File, hasCultures) is { } cause && !IsOfApp(components))
                {
                    diagnostics.WrongCacheView(tag.Location, cause);
                }
            }
        }
    }

    private static bool IsOfApp(ProjectComponents components) =>
        components.All.Any(component => RelativePaths.NameOf(component.Path) == Name + ".razor");

    private static string ElementAt(RazorText tag) =>
        tag.Source.Text is var text && text.IndexOf("</" + Name, tag.Offset, StringComparison.Ordinal) is >= 0 and var end
            ? text[tag.Offset..end]
            : text[tag.Offset..];

    private static string? WhyWrong(string element, TreeFile? file, bool hasCultures)
    {
        if (Array.Find(["<RouteHead", "<RouteMessage"], element.Contains) is { } skipped)
        {
            return $"would skip its {skipped}> after the first request. Move that outside it.";
        }

        var attributes = Attribute
            .Matches(element)
            .Cast<Match>()
            .ToLookup(one => one.Groups["name"].Value, one => one.Groups["value"].Value);
        if (element.Contains("HideIfDenied") && !IsOn("VaryByUser"))
        {
            return "would show every user the links of the first. Give it VaryByUser=\"true\".";
        }

        if (hasCultures && !IsOn("VaryByCulture"))
        {
            return "would show every language the text and the links of the first. Give it VaryByCulture=\"true\".";
        }

        var values = (file?.ServedPatternsOrFolder() ?? []).SelectMany(url => url.Parameters, (_, part) => part.Text).Distinct().ToList();
        var named = attributes["VaryByRoute"].SelectMany(list => list.Split(',')).Select(name => name.Trim());
        var hasOwnKey = Array.Exists(["VaryByRoute", "VaryBy", "CacheKey"], name => attributes[name].Any(value => value.Contains('@')));
        return !hasOwnKey && values.Except(named, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } missing
            ? $"would show every '{missing}' the content of the first. Give it VaryByRoute=\"{string.Join(",", values)}\"."
            : null;

        bool IsOn(string name) => attributes[name].Any(value => value.TrimStart('@') != "false");
    }
}
