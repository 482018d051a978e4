namespace FileRouting.Compiler.Validation;

/// <summary>
/// Warns of a <c>&lt;CacheView&gt;</c>, which .NET 11 has, that would show one request's content to another. It keeps its markup
/// by its place in the component, and knows nothing of languages, route values, guards or head tags.
/// </summary>
internal static class CacheViewRules
{
    private const string Name = "CacheView";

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

        if (element.Contains("HideIfDenied") && !element.Contains("VaryByUser"))
        {
            return "would show every user the links of the first. Give it VaryByUser=\"true\".";
        }

        if (hasCultures && !element.Contains("VaryByCulture"))
        {
            return "would show every language the text and the links of the first. Give it VaryByCulture=\"true\".";
        }

        var hasOwnKey = Array.Exists(["VaryByRoute", "VaryBy=", "CacheKey"], element.Contains);
        return !hasOwnKey && file?.Folder?.Url.Parameters is [var value, ..]
            ? $"would show every '{value.Text}' the content of the first. Give it VaryByRoute=\"{value.Text}\"."
            : null;
    }
}
