using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>Finds two assemblies that answer one URL. The build has already checked each tree on its own.</summary>
internal static class Clashes
{
    public static void Check(UrlTrie<RouteFile> routes)
    {
        foreach (var entries in routes.Leaves)
        {
            for (var i = 1; i < entries.Count; i++)
            {
                var entry = entries[i];
                var other = entries.Take(i).FirstOrDefault(earlier => Clash(earlier, entry));
                if (other is not null)
                {
                    throw new InvalidOperationException(
                        $"{other.Target.Id} and {entry.Target.Id} both answer {entry.Shape}. Rename one, or mount its library at another URL.");
                }
            }
        }
    }

    private static bool Clash(UrlEntry<RouteFile> left, UrlEntry<RouteFile> right) =>
        left.Target.Source != right.Target.Source
        && left.Omitted == right.Omitted
        && (left.Target.Kind == right.Target.Kind || (left.Target.AnswersGet && right.Target.AnswersGet));
}
