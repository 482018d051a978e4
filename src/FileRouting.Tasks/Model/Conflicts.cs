using FileRouting.Patterns;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>Finds two files for one URL, and two names that some file systems take for one.</summary>
internal static class Conflicts
{
    /// <summary>Returns the routes of every shape, by its key.</summary>
    public static Dictionary<string, List<UrlEntry<Entry>>> Check(TreeModel tree)
    {
        var shapes = new Dictionary<string, List<UrlEntry<Entry>>>(StringComparer.OrdinalIgnoreCase);
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var shared = new List<List<UrlEntry<Entry>>>();
        foreach (var entry in tree.Entries)
        {
            if (entry.Kind is not null || entry.HasClass)
            {
                CheckSpelling(tree, entry, spellings);
            }

            foreach (var url in entry.OldUrls is null ? entry.Urls : [.. entry.Urls, .. entry.OldUrls])
            {
                foreach (var shape in url.Shapes())
                {
                    var key = entry.Kind == FileKind.Modal ? "+" + shape.Key() : shape.Key();
                    if (!shapes.TryGetValue(key, out var routes))
                    {
                        shapes[key] = routes = [];
                    }

                    routes.Add(new UrlEntry<Entry>(entry, url, shape));
                    if (routes.Count == 2)
                    {
                        shared.Add(routes);
                    }
                }
            }
        }

        var reported = new HashSet<string>(StringComparer.Ordinal);
        foreach (var routes in shared)
        {
            Report(tree, routes.FindAll(route => route.Target.AnswersGet), reported);
            Report(tree, routes.FindAll(route => route.Target.Kind == FileKind.Endpoint), reported);
        }

        if (tree.Layouts.FindAll(layout => layout.IsDefaultLayout) is [var first, var second, ..])
        {
            tree.Problems.SameRole(second.Path, first.Path);
        }

        return shapes;
    }

    /// <summary>The route that leaves out the fewest optional parts wins. A tie for that place is a clash.</summary>
    private static void Report(TreeModel tree, List<UrlEntry<Entry>> rivals, HashSet<string> reported)
    {
        var fewest = rivals.Count == 0 ? 0 : rivals.Min(route => route.Omitted);
        var tied = rivals.FindAll(route => route.Omitted == fewest);
        foreach (var route in tied.Where(route => route.Target != tied[0].Target && reported.Add(route.Target.Path + "\0" + tied[0].Target.Path)))
        {
            var url = string.Concat(route.Shape.Segments.Select(segment => "/" + string.Concat(segment.Parts.Select(part => part.IsParameter ? "*" : part.Text))));
            tree.Problems.SameUrl(route.Target.Path, tied[0].Target.Path, url.Length == 0 ? "/" : url, route.Shape.Parameters.Length > 0);
        }
    }

    private static void CheckSpelling(TreeModel tree, Entry entry, Dictionary<string, string> spellings)
    {
        for (var path = entry.Path; path.Length > 0; path = SourceFile.DirectoryOf(path))
        {
            var key = NameGrammar.Normalize(path);
            if (spellings.TryGetValue(key, out var other))
            {
                if (other != path)
                {
                    tree.Problems.OnlyCaseDiffers(entry.Path, path, other);
                }

                return;
            }

            spellings[key] = path;
        }
    }
}
