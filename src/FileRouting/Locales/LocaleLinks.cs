namespace FileRouting.Locales;

/// <summary>Writes the path of a page in one locale or another.</summary>
internal sealed class LocaleLinks(RouteTable table, SiteLocales locales)
{
    /// <summary>Null for a table with no locales.</summary>
    public static LocaleLinks? Of(RouteTable? table) => (table?.Editions as SiteLocales)?.Links;

    /// <inheritdoc cref="RouteTree.Localize"/>
    public static string Localize(RouteTable table, string url, string locale)
    {
        if (table.Editions is not SiteLocales locales || locales.Find(locale) is not { } wanted)
        {
            throw new ArgumentException($"'{locale}' is not one of the app's locales. Add it to FileRoutingLocales.", nameof(locale));
        }

        if (url is not (['/'] or ['/', not '/', ..]) || AppAddress.Locate(url) is not var (path, query))
        {
            return url;
        }

        // A browser does not know the server's pages, and the server will redirect to a translated path.
        var mayBeUnknownPage = OperatingSystem.IsBrowser() && !TemplateConstraints.IsFileName(path) && table.Resolve(path, "") is null;
        var localized =
            FindPage(table, path) is { } page ? PathIn(page, wanted)
            : mayBeUnknownPage ? WithPrefix(locales, path, wanted)
            : null;
        var fragment = !CurrentApp.UsesHash && url.IndexOf('#') is >= 0 and var start ? url[start..] : "";
        return localized is null ? url : AppAddress.Link(localized, query) + fragment;
    }

    /// <summary>A path that Markdown links to, in the locale of the page that has the link. Null when it names a locale itself, or is no page.</summary>
    public string? InSameLocale(string path, ResolvedRoute? from) =>
        locales.Settings.InPrefix(path, out _) is null
        && FindPage(table, path) is { } page
        && !(page.Values.All.Length > 0 && TemplateConstraints.IsFileName(path))
            ? PathIn(page, CurrentApp.EditionAmong(locales, from?.Edition))
            : null;

    public RouteAlternate[] AlternatesOf(RouteMatch match)
    {
        var route = match.Resolved;
        if (route.File is ModalFile)
        {
            return [];
        }

        // An interactive part is told its file, and not the shape that matched.
        var page = route.Entry is null ? table.Resolve(route.Path, "") : route;
        var query = route.Query.Where(key => DeclaredQuery.Takes(match, key));
        return
        [
            .. from locale in locales.All
            let path = IsSetByCode(match, locale, out var given) ? given
            : page is null ? WithPrefix(locales, route.Path, locale)
            : FileTranslation.HasLocales(page.File) ? PathIn(page, locale)
            : null
            where path is not null
            select new RouteAlternate(locale.Name, AppAddress.Link(path, query)),
        ];
    }

    /// <summary>The language and the path of each <c>hreflang</c> link. Search engines want only the pages that are their own canonical one.</summary>
    public List<(string Language, string Path)> HreflangsOf(RouteMatch match)
    {
        var route = match.Resolved;
        if (route is not { Entry.Target: PageFile { Source: not null } page } || route.Edition.Borrows(page))
        {
            return [];
        }

        var links = (
            from locale in locales.All
            let path = IsSetByCode(match, locale, out var given) ? given
            : locale.Borrows(page) ? null
            : PathIn(route, locale, page.Patterns[0])
            where path is not null
            select (Language: locale.Name, Path: path)
        ).ToList();
        return links is [var first, ..] ? [.. links, ("x-default", page.Patterns[0].Segments.Length == 0 ? "/" : first.Path)] : [];
    }

    /// <summary>The path of a page in a locale, whatever prefix it has now. Null for a path that is no page.</summary>
    public static string? InLocale(RouteTable table, string path, Edition locale) =>
        FindPage(table, path) is { } page ? PathIn(page, locale) : null;

    private static bool IsSetByCode(RouteMatch match, SiteLocale locale, out string? path)
    {
        string? url = null;
        var isSet = match.Head.Alternates?.TryGetValue(locale.Name, out url) == true;
        path = url is not null && AppAddress.Locate(url) is var (given, _) ? InLocale(match.Resolved.Table, given, locale) : null;
        return isSet;
    }

    /// <summary>The page of a path in any locale, or of one that is written as if the app had none. Null for any other path.</summary>
    private static ResolvedRoute? FindPage(RouteTable table, string path) =>
        (table.Resolve(path, "") ?? table.ResolveAsWritten(path, "", Edition.Plain)) is { } page && FileTranslation.HasLocales(page.File)
            ? page
            : null;

    /// <summary>The path of the same page in a locale. Null when that locale has no such page, or another answers there.</summary>
    public static string? PathIn(ResolvedRoute page, Edition locale, UrlPattern? url = null)
    {
        url ??= page.OwnPattern;
        if (!locale.Has(page.File!) || UrlWriter.TryPath(locale.Spell(url), page.Values.For(url)) is not { } path)
        {
            return null;
        }

        return url.Parameters.Length == 0 || (page.Table.Resolve(path, "") is { HasMoved: false } back && back.File == page.File)
            ? path
            : null;
    }

    /// <summary>A path that no page answers, under another prefix.</summary>
    private static string WithPrefix(SiteLocales locales, string path, SiteLocale locale) =>
        locales.Split(path).Path is var rest && locale.HasPrefix ? locale.Prefix + (rest == "/" ? "" : rest) : rest;
}
