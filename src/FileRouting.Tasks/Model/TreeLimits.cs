using FileRouting.Tasks.Diagnostics;

namespace FileRouting.Tasks.Model;

/// <summary>The limits that take more than one comparison.</summary>
internal static class TreeLimits
{
    private const int MostCharsAsStrings = 3_000_000;

    // Each can have two literals.
    private const int MostFilesWithOwnLiterals = 25_000;

    /// <summary>Goes by names alone, so that no file's text is looked at in vain.</summary>
    /// <exception cref="PastLimitException">The tree is too large.</exception>
    public static void CheckRoutes(TreeModel tree)
    {
        var routes = 0;
        foreach (var entry in tree.Entries)
        {
            routes += entry.IsRoute ? 1 : 0;
        }

        Limits.Routes.Check(routes);
    }

    /// <exception cref="PastLimitException">The generated code would compile, and then fail to load.</exception>
    public static void CheckDelegates(TreeModel tree)
    {
        var delegates = 0;
        foreach (var entry in tree.Entries)
        {
            delegates += entry.IsRoute && !entry.HasClass ? 1 + (entry.Handlers?.Count ?? 0) : 0;
        }

        Limits.Delegates.Check(delegates);
    }

    /// <summary>Whether pages and front matter may not fit beside the paths and URLs, which are always strings.</summary>
    /// <exception cref="PastLimitException">Those alone may not fit.</exception>
    public static bool HasMuchText(TreeModel tree)
    {
        long files = 0, names = 0, text = 0;
        foreach (var entry in tree.Entries)
        {
            if (entry.Kind is not null)
            {
                files++;
                names += NameChars(entry);
                text += (entry.Content is { } content ? content.Html.Length + content.Headings.Length : 0) + (entry.Matter?.Size() ?? 0);
            }
        }

        Limits.NameChars.Check(names);
        return names + text > MostCharsAsStrings || files > MostFilesWithOwnLiterals;
    }

    /// <summary>A URL has one shape for each way to leave out its optional parts.</summary>
    public static long Shapes(Entry entry)
    {
        var shapes = 0L;
        foreach (var url in entry.OldUrls is null ? entry.Urls : [.. entry.Urls, .. entry.OldUrls])
        {
            shapes += 1 << url.CountOptional();
        }

        return shapes;
    }

    /// <summary>The rules for URLs and parameters compare each with the others. Returns whether a file has few enough, and reports when not.</summary>
    public static bool Hold(Problems problems, string file, Limit limit, int count)
    {
        if (count > limit.Most)
        {
            problems.PastLimit(file, 0, limit);
        }

        return count <= limit.Most;
    }

    /// <summary>The compiler keeps a string once, and a page's folder key is mostly its URL.</summary>
    private static long NameChars(Entry entry)
    {
        long chars = entry.Path.Length;
        var key = entry.Place?.Key;
        foreach (var url in entry.OldUrls is null ? entry.Urls : [.. entry.Urls, .. entry.OldUrls])
        {
            chars += url.ToString().Length;
            key = key == url.ToString() ? null : key;
        }

        return chars + (key?.Length ?? 0);
    }
}
