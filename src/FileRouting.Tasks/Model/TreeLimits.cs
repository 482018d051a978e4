using FileRouting.Tasks.Diagnostics;

namespace FileRouting.Tasks.Model;

/// <summary>The limits that take more than one comparison.</summary>
internal static class TreeLimits
{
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
}
