namespace FileRoutedDocs;

/// <summary>The text of the site, which <c>Search.razor.js</c> searches in the browser. So an exported site has the same search.</summary>
public static class SearchIndex
{
#if (HasLocales)
    public static IResult Get(string locale) => Language.TryUse(locale) ? Results.Json(Pages().ToList()) : Results.NotFound();
#else
    public static IEnumerable<SearchPage> Get() => Pages();
#endif

    private static IEnumerable<SearchPage> Pages() =>
        RouteTree.All.Where(Published.Includes).Select(page => new SearchPage(page.Url!, page.Title, SectionsOf(page)));

    /// <summary>A node's text has a line for each block, so a line that is one of its headings starts a section.</summary>
    private static List<SearchSection> SectionsOf(RouteNode page)
    {
        var headings = page.Headings.ToList();
        List<(Heading? Heading, List<string> Lines)> sections = [(null, [])];
        foreach (var line in page.Text!.Split('\n'))
        {
            if (headings.Find(heading => heading.Text == line) is not { } heading)
            {
                sections[^1].Lines.Add(line);
                continue;
            }

            headings.Remove(heading);
            sections.Add((heading, []));
        }

        return sections.ConvertAll(section => new SearchSection(section.Heading?.Id, section.Heading?.Text, string.Join(' ', section.Lines)));
    }
}

public sealed record SearchPage(string Url, string Title, List<SearchSection> Sections);

public sealed record SearchSection(string? Id, string? Heading, string Text);
