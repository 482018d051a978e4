namespace FileRouting.Resolving;

/// <summary>Turns a percent-encoded path and a query into a <see cref="ResolvedRoute"/>.</summary>
internal static class RouteResolver
{
    /// <summary>The one that the calling request, circuit or browser is on. Null on any other host, and in an app that has none.</summary>
    public static string? CurrentSubdomain(this RouteTable table) => table.Hosts?.SubdomainOf(AppAddress.Authority);

    /// <summary>What a GET reaches on the host of the calling code. Null when no route has the path.</summary>
    public static ResolvedRoute? Resolve(this RouteTable table, string path, string query) =>
        table.ResolveOn(table.CurrentSubdomain(), path, query);

    /// <summary>The same on a subdomain, or on the bare domain.</summary>
    public static ResolvedRoute? ResolveOn(this RouteTable table, string? subdomain, string path, string query) =>
        table.ForGet(table.Editions.FindRoutes(path, subdomain), path, query);

    /// <summary>The same for a link, or for an absolute URL, which names its own host.</summary>
    public static ResolvedRoute? ResolveUrl(this RouteTable table, string url) =>
        table.ResolveOn(table.SubdomainIn(url), AppAddress.PathIn(url), "");

    public static string? SubdomainIn(this RouteTable table, string url) =>
        UriText.TryRead(url, out var absolute) && absolute.Scheme is "http" or "https"
            ? table.Hosts?.SubdomainOf(absolute.IdnHost)
            : table.CurrentSubdomain();

    /// <summary>The same for a path that has no prefix and is not translated.</summary>
    public static ResolvedRoute? ResolveAsWritten(this RouteTable table, string path, string query, Edition edition) =>
        table.ForGet(FoundRoutes.AsWritten(table.Routes, path, table.CurrentSubdomain(), edition), path, query);

    /// <summary>The modal that the query of a page names, if there is one.</summary>
    public static ResolvedRoute? ResolveModal(this RouteTable table, ResolvedRoute page) =>
        page.Query.First(ModalLinks.QueryName) is { Length: > 0 } name
            ? table.ForGet(FoundRoutes.AsWritten(table.Modals, "/" + name, page.Subdomain, page.Edition), "/" + name, page.QueryString)
            : null;

    /// <summary>The nearest not-found page of a path that no route answers.</summary>
    public static ResolvedRoute ResolveUnmatched(this RouteTable table, string path, string query) =>
        table.ResolveUnmatchedOn(table.CurrentSubdomain(), path, query);

    /// <summary>The route that matches a path, or else the one of its not-found page.</summary>
    public static ResolvedRoute ResolveAny(this RouteTable table, string path, string query) =>
        table.Resolve(path, query) ?? table.ResolveUnmatched(path, query);

    /// <inheritdoc cref="ResolveUnmatched"/>
    public static ResolvedRoute ResolveUnmatchedOn(this RouteTable table, string? subdomain, string path, string query)
    {
        var (edition, rest) = table.Editions.Split(path);

        // No pattern matches an empty segment, so /shop//x has the not-found page of /shop.
        var beforeEmptySegment = rest.IndexOf("//", StringComparison.Ordinal) is >= 0 and var at ? rest[..at] : rest;
        var entry = table.Editions.NotFoundPagesOf(edition).Match(beforeEmptySegment, subdomain, out var texts)?[0];
        var values = entry is null ? RouteValues.None : RouteValues.From(entry, texts, path);
        return new ResolvedRoute(table, entry?.Target, path, query, values)
        {
            IsNotFound = true,
            Edition = edition,
            Subdomain = subdomain,
        };
    }

    /// <summary>One of the routes that a path has matched.</summary>
    public static ResolvedRoute Resolve(this RouteTable table, FoundRoutes found, UrlEntry<RouteFile> entry, string path, string query) =>
        new(table, entry.Target, path, query, RouteValues.From(entry, found.Texts, path))
        {
            Entry = entry,
            Subdomain = found.Subdomain,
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
    ) =>
        new(table, file.Original, path, query, RouteValues.From(file, values))
        {
            Edition = table.Editions.Find(edition) ?? Edition.Plain,
            Subdomain = table.CurrentSubdomain(),
        };

    private static ResolvedRoute? ForGet(this RouteTable table, FoundRoutes? routes, string path, string query) =>
        routes is { } found
            ? table.Resolve(found, found.Entries.Find(entry => entry.Target.AnswersGet) ?? found.Entries[0], path, query)
            : null;
}
