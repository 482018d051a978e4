namespace FileRouting.Resolving;

/// <summary>Turns a percent-encoded path and a query into a <see cref="ResolvedRoute"/>.</summary>
internal static class RouteResolver
{
    /// <summary>What a GET reaches. Null when no route has the path.</summary>
    public static ResolvedRoute? Resolve(this RouteTable table, string path, string query) =>
        table.ForGet(table.Editions.FindRoutes(path), path, query);

    /// <summary>The same for a path that has no prefix and is not translated.</summary>
    public static ResolvedRoute? ResolveAsWritten(this RouteTable table, string path, string query, Edition edition) =>
        table.ForGet(FoundRoutes.AsWritten(table.Routes, path, edition), path, query);

    /// <summary>The modal that the query of a page names, if there is one.</summary>
    public static ResolvedRoute? ResolveModal(this RouteTable table, ResolvedRoute page) =>
        page.Query.First(ModalLinks.QueryName) is { Length: > 0 } name
            ? table.ForGet(FoundRoutes.AsWritten(table.Modals, "/" + name, page.Edition), "/" + name, page.QueryString)
            : null;

    /// <summary>The nearest not-found page of a path that no route answers.</summary>
    public static ResolvedRoute ResolveUnmatched(this RouteTable table, string path, string query)
    {
        var (edition, rest) = table.Editions.Split(path);

        // No pattern matches an empty segment, so /shop//x has the not-found page of /shop.
        var beforeEmptySegment = rest.IndexOf("//", StringComparison.Ordinal) is >= 0 and var at ? rest[..at] : rest;
        var entry = table.Editions.NotFoundPagesOf(edition).Match(beforeEmptySegment, out var texts)?[0];
        var values = entry is null ? RouteValues.None : RouteValues.From(entry, texts, path);
        return new ResolvedRoute(table, entry?.Target, path, query, values) { IsNotFound = true, Edition = edition };
    }

    /// <summary>One of the routes that a path has matched.</summary>
    public static ResolvedRoute Resolve(this RouteTable table, FoundRoutes found, UrlEntry<RouteFile> entry, string path, string query) =>
        new(table, entry.Target, path, query, RouteValues.From(entry, found.Texts, path))
        {
            Entry = entry,
            Edition = found.Edition,
            HasPrefix = found.HasPrefix,
            IsOtherSpelling = !found.IsAsWritten && found.Edition.SpellsOtherwise(entry, found.HasPrefix),
        };

    /// <summary>A route that has been matched elsewhere: by ASP.NET Core for a <c>@page</c> outside the tree, or by the server for an interactive part.</summary>
    public static ResolvedRoute ResolveKnown(
        this RouteTable table,
        ComponentFile file,
        string path,
        string query,
        IEnumerable<KeyValuePair<string, string?>> values,
        string? edition
    ) => new(table, file.Original, path, query, RouteValues.From(file, values)) { Edition = table.Editions.Find(edition) ?? Edition.Plain };

    private static ResolvedRoute? ForGet(this RouteTable table, FoundRoutes? routes, string path, string query) =>
        routes is { } found
            ? table.Resolve(found, found.Entries.Find(entry => entry.Target.AnswersGet) ?? found.Entries[0], path, query)
            : null;
}
