using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Links;

/// <summary>Finds the file for a percent-encoded path.</summary>
internal static class RouteMatching
{
    /// <summary>What a GET reaches.</summary>
    public static RouteMatch? Match(this RouteTable table, string path, string query) => Match(table.Routes, path, query);

    public static RouteMatch? MatchModal(this RouteTable table, string path, string query) => Match(table.Modals, path, query);

    /// <summary>The nearest not-found page of a path that no route answers.</summary>
    public static RouteMatch Unmatched(this RouteTable table, string path, string query)
    {
        // No pattern matches an empty segment, so /shop//x has the not-found page of /shop.
        var beforeEmptySegment = path.IndexOf("//", StringComparison.Ordinal) is >= 0 and var at ? path[..at] : path;
        return table.NotFoundPages.Match(beforeEmptySegment, out var texts) is [var entry, ..]
            ? new RouteMatch(entry.Target, path, query, RouteValues.From(entry, texts, path)) { StatusCode = 404 }
            : new RouteMatch(null, path, query, RouteValues.None) { StatusCode = 404 };
    }

    private static RouteMatch? Match(UrlTrie<RouteFile> trie, string path, string query) =>
        trie.Match(path, out var texts) is { } entries
            ? RouteMatch.From(entries.Find(entry => entry.Target.AnswersGet) ?? entries[0], texts, path, query)
            : null;
}
