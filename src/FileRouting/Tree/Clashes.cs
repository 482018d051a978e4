namespace FileRouting.Tree;

/// <summary>Finds two assemblies that answer one URL. The build has already checked each tree on its own.</summary>
internal static class Clashes
{
    public static void Check(UrlTrie<RouteFile> routes)
    {
        foreach (var entries in routes.Leaves.Where(entries => entries.Count > 1))
        {
            foreach (var tie in UrlClashes.FindTies(entries, file => file.AnswersGet, file => file is EndpointFile))
            {
                var first = tie.Entries[0];
                if (tie.Entries.FirstOrDefault(entry => entry.Target.Source != first.Target.Source) is { } other)
                {
                    throw new InvalidOperationException(
                        $"{first.Target.Id} and {other.Target.Id} both answer {other.Shape}. Rename one, or mount its library at another URL."
                    );
                }
            }
        }
    }
}
