using System.Globalization;

namespace FileRouting.Resolving;

/// <summary>
/// All that a URL means: its file, its values and its edition, and through those its guards and its layouts. It never changes.
/// Whatever renders for the URL is asked for here, so it comes in the right translation without the caller knowing of any.
/// </summary>
internal sealed class ResolvedRoute(RouteTable table, RouteFile? file, string path, string query, RouteValues values)
{
    public RouteTable Table => table;

    /// <summary>The file that routing, guards and the cache know, which is never a translation. Null for the built-in not-found page.</summary>
    public RouteFile? File => file;

    /// <summary>The component that shows, translated. Null for a handler, an asset and the built-in not-found page.</summary>
    public ComponentFile? Page => file is ComponentFile component ? Edition.VersionOf(component) : null;

    /// <summary>Percent-encoded, without the base path.</summary>
    public string Path => path;

    /// <summary>Empty, or starting with a question mark.</summary>
    public string QueryString => query;

    /// <summary>A handler reads its query in the invariant culture, so its guards must too.</summary>
    public QueryValues Query => field ??= new QueryValues(query, file is EndpointFile ? CultureInfo.InvariantCulture : null);

    public RouteValues Values => values;

    public Edition Edition { get; init; } = Edition.Plain;

    /// <summary>The one that the URL is on, whether or not the route is its own.</summary>
    public string? Subdomain { get; init; }

    /// <summary>The shape that matched. Null when the route was not found by its path.</summary>
    public UrlEntry<RouteFile>? Entry { get; init; }

    /// <summary>Whether no route has the path, so that <see cref="File"/> is the nearest not-found page.</summary>
    public bool IsNotFound { get; init; }

    /// <summary>Whether the edition's name came before the part of the path that matched.</summary>
    public bool HasPrefix { get; init; }

    /// <summary>Whether its edition has this page at another URL.</summary>
    public bool IsOtherSpelling { get; init; }

    public (GuardFile Guard, Folder Folder)[] Guards => file?.Guards ?? [];

    /// <summary>What guards and loaders are told of it.</summary>
    public RouteMatch Match => field ??= new RouteMatch(this);

    /// <summary>The shape of <see cref="Entry"/> after the prefix that the path has, to compare with the app's other routes.</summary>
    public UrlPattern WholeShape =>
        HasPrefix ? UrlPattern.OfLiterals([Edition.Name!]).Append(Entry!.Shape.WithoutSubdomain()) : Entry!.Shape.WithoutSubdomain();

    /// <summary>Whether the page was asked for by one of its <c>redirectFrom</c> URLs, or not as its edition spells it.</summary>
    public bool HasMoved => IsOtherSpelling || IsOldUrl;

    /// <summary>The URL that matched, or the main one in the place of an old one.</summary>
    public UrlPattern OwnPattern => IsOldUrl ? file!.Patterns[0] : Entry!.Pattern;

    private bool IsOldUrl => file is PageFile { OldPatterns: { } old } && Entry is not null && old.Contains(Entry.Pattern);

    /// <summary>A link to where it has moved. Null when an old URL has taken a value that the main one cannot.</summary>
    public string? MovedTo(Edition edition) => HostLinks.TryLink(edition.Spell(OwnPattern), values.For(OwnPattern), query);

    /// <summary>A folder's own not-found, error or loading page, if it has one.</summary>
    public ComponentFile? SpecialFileOf(Folder folder, FileKind kind) =>
        folder.Find(kind) is { } special ? Edition.VersionOf(special) : null;

    /// <summary>The layouts around the page or a stand-in, from the outside in. A translation has those of its original, unless it chooses its own.</summary>
    /// <exception cref="InvalidOperationException">A layout is inside itself.</exception>
    public ComponentFile[] LayoutsAround(ComponentFile leaf, ComponentFile? defaultLayout) =>
        VersionsOf(table.Layouts.Of(leaf.Original == leaf || table.Layouts.ChoosesLayout(leaf) ? leaf : leaf.Original, defaultLayout));

    /// <summary>The same for a built-in page that stands in a folder.</summary>
    public ComponentFile[] LayoutsIn(Folder? folder, ComponentFile? defaultLayout) => VersionsOf(table.Layouts.Of(folder, defaultLayout));

    /// <summary>Equal for two routes that give a folder the same values.</summary>
    public string KeyOf(Folder? folder) => folder is { Url.Parameters.Length: > 0 } ? string.Join('\0', values.For(folder.Url)) : "";

    /// <summary>
    /// Whether this page may open as a modal over another. It must say so, and the two must agree on each value that may name a
    /// tenant, or one tenant's page would show in the frame of another.
    /// </summary>
    public bool MayOpenOver(ResolvedRoute behind) =>
        file is PageFile page
        && behind.File is PageFile
        && !HasMoved
        && (page.FrontMatter["modal"] ?? Page!.FrontMatter["modal"]) is true
        && PartsThatMayNameTenant()
            .Concat(behind.PartsThatMayNameTenant())
            .All(part =>
                values.Find(part.Text) is not { } own
                || behind.Values.Find(part.Text) is not { } other
                || own.CanonicalText == other.CanonicalText
            );

    public ResolvedRoute WithQuery(string other) =>
        new(table, file, path, other, values)
        {
            Edition = Edition,
            Entry = Entry,
            Subdomain = Subdomain,
            HasPrefix = HasPrefix,
            IsNotFound = IsNotFound,
        };

    /// <summary>
    /// All but the last segment of its URL, which alone may differ, as for one photo over another. That one counts too when it is
    /// the first, or when a guard stands on it.
    /// </summary>
    private IEnumerable<SegmentPart> PartsThatMayNameTenant()
    {
        var segments = (Entry?.Pattern ?? UrlPattern.Root).Segments;
        return new UrlPattern([.. segments.Take(Math.Max(segments.Length - 1, 1))]).Parameters.Concat(
            Guards.SelectMany(covering => covering.Folder.Url.Parameters)
        );
    }

    private ComponentFile[] VersionsOf(ComponentFile[] layouts) =>
        Edition == Edition.Plain ? layouts : Array.ConvertAll(layouts, Edition.VersionOf);
}
