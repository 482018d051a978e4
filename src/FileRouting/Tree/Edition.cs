namespace FileRouting.Tree;

/// <summary>
/// The site as one audience sees it: which file shows for a page, how URLs are spelt, and in which culture code runs. A plain app has
/// only this class, which changes nothing. <c>Locales/</c> derives one for each locale, so the rest of the code never asks whether there are any.
/// </summary>
internal class Edition
{
    public static readonly Edition Plain = new();

    /// <summary>Null for the plain one.</summary>
    public virtual string? Name => null;

    /// <summary>What the URLs of its pages start with.</summary>
    public virtual UrlPattern Prefix => UrlPattern.Root;

    /// <summary>Whether a route answers in this edition at all.</summary>
    public virtual bool Has(RouteFile file) => true;

    /// <summary>The file that shows in the place of one: its translation, or else itself.</summary>
    public virtual ComponentFile VersionOf(ComponentFile file) => file;

    /// <summary>Whether a page is content that was written for another edition. A component may translate itself, so it never is.</summary>
    public virtual bool Borrows(PageFile page) => false;

    /// <summary>The URL of a page as it is in this edition, with its prefix.</summary>
    public virtual UrlPattern Spell(UrlPattern url) => url;

    /// <summary>The path in this edition of the page that a path leads to. Null when it leads to none.</summary>
    public virtual string? PathOfPage(RouteTable table, string path) => path;

    /// <summary>Whether a path has reached a page that this edition has at another URL.</summary>
    public virtual bool SpellsOtherwise(UrlEntry<RouteFile> entry, bool pathHasPrefix) => false;

    /// <summary>Makes its culture that of the calling code, and of all that this starts.</summary>
    public virtual void UseCulture() { }
}

/// <summary>The editions of one table, and how a path chooses among them.</summary>
internal class Editions(RouteTable table)
{
    /// <summary>The first is that of the original files.</summary>
    public virtual IReadOnlyList<Edition> All { get; } = [Edition.Plain];

    /// <summary>The one that the culture of the calling code names, or else the first.</summary>
    public virtual Edition OfCulture => Edition.Plain;

    public virtual Edition? Find(string? name) => null;

    /// <summary>The one that a path's prefix names, or else the first, and the path after that prefix.</summary>
    public virtual (Edition Edition, string Path) Split(string path) => (Edition.Plain, path);

    /// <summary>Every route of the best shape for a path, whatever methods it answers.</summary>
    public virtual FoundRoutes? FindRoutes(string path, string? subdomain) =>
        FoundRoutes.AsWritten(table.Routes, path, subdomain, Edition.Plain);

    public virtual UrlTrie<RouteFile> NotFoundPagesOf(Edition edition) => table.NotFoundPages;

    /// <summary>The URL for a link from an edition. A page that this edition lacks is linked to in its own.</summary>
    public virtual UrlPattern LinkIn(UrlPattern url, Edition edition) => url;
}

/// <summary>The routes that a path has matched, in order of precedence.</summary>
/// <param name="Entries">Their shapes are those of the original files, whatever the edition.</param>
/// <param name="Texts">The decoded text of each dynamic segment.</param>
/// <param name="Subdomain">The one that the path was matched on, whether or not these routes are its own.</param>
/// <param name="Edition">The plain one for an endpoint whose URL names none.</param>
/// <param name="HasPrefix">Whether the edition's name came before the part that matched.</param>
/// <param name="IsAsWritten">Whether the path was matched as the files spell it, as that of a modal or of the app's error page is.</param>
internal readonly record struct FoundRoutes(
    List<UrlEntry<RouteFile>> Entries,
    List<string>? Texts,
    string? Subdomain,
    Edition Edition,
    bool HasPrefix = false,
    bool IsAsWritten = false
)
{
    public static FoundRoutes? AsWritten(UrlTrie<RouteFile> trie, string path, string? subdomain, Edition edition) =>
        trie.Match(path, subdomain, out var texts) is { } entries
            ? new FoundRoutes(entries, texts, subdomain, edition, IsAsWritten: true)
            : null;
}
