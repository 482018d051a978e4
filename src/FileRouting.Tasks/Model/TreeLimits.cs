using FileRouting.Tasks.Diagnostics;

namespace FileRouting.Tasks.Model;

/// <summary>Refuses a tree that is too large before any file's text is looked at.</summary>
internal static class TreeLimits
{
    public static bool Hold(TreeModel tree)
    {
        long routes = 0, shapes = 0;
        foreach (var entry in tree.Entries)
        {
            if (entry.IsRoute)
            {
                routes++;
                shapes += 1 << Math.Min(entry.Place!.Url.CountOptional(), Limits.OptionalParts);
            }
        }

        if (routes > Limits.Routes || shapes > Limits.Shapes)
        {
            tree.Problems.PastLimit(
                tree.Settings.PagesDir,
                0,
                routes > Limits.Routes ? "50,000 routes" : "500,000 URL shapes, where each optional part of a route doubles its shapes",
                "Serve such pages from one dynamic route, or list some in FileRoutingExclude.");
            return false;
        }

        return true;
    }
}
