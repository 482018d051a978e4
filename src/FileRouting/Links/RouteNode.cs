namespace FileRouting;

/// <summary>One URL of the <see cref="RouteTree"/>: a page, or a step on the way to one.</summary>
public sealed class RouteNode
{
    private readonly UrlPattern pattern;
    private readonly RouteTable table;
    private readonly Edition edition;
    private bool? isGuardedByConvention;

    internal RouteNode(UrlPattern pattern, RouteNode? parent, RouteTable table, Edition edition)
    {
        (this.pattern, this.table, this.edition) = (pattern, table, edition);
        Parent = parent;
    }

    /// <summary>The URL as a pattern, such as <c>/blog/[slug]</c>, without the base path. It is the same in every language.</summary>
    public string Pattern => pattern.ToString();

    /// <summary>A link to the page. Null when there is no page here, or when its URL needs a value.</summary>
    public string? Url => FixedPath is { } path ? HostLinks.OtherOrigin(pattern, [], path) + AppAddress.Link(path, "") : null;

    /// <summary>The page's file, relative to its project. Null when there is no page here.</summary>
    public string? File => Page?.Path;

    /// <summary>The page's <c>title</c>, or else the last part of the URL in words.</summary>
    public string Title =>
        Page?.FrontMatter.Title
        ?? Place?.Title
        ?? Words(
            pattern.Segments.Length > 0 && edition.Spell(pattern).Segments is [.., var last]
                ? string.Concat(last.Parts.Select(part => part.Text))
                : ""
        );

    /// <summary>The page's front matter.</summary>
    public FrontMatter FrontMatter => ContentLinks.FrontMatterOf(Page, null);

    /// <summary>The headings of a Markdown page, for a table of contents.</summary>
    public IReadOnlyList<Heading> Headings =>
        Page?.Body?.Headings ?? (Page?.FrontMatterJson is null ? [] : FrontMatterReader.Headings(Page.FrontMatterJson));

    /// <summary>The body of a Markdown, MDX or HTML page, without its layouts. Null for any other page. It is read whatever guards the page.</summary>
    public string? Html =>
        Page is { Body: { } body, Source: { } source }
            ? ContentLinks.Resolve(
                source.Patterns,
                FixedPath is { } path
                    ? new ResolvedRoute(table, Page.Original, path, "", RouteValues.None) { Edition = edition }.Match
                    : null,
                body.Html
            )
            : null;

    /// <summary>The same as plain text, with a line for each block.</summary>
    public string? Text => field ??= Html is { } html ? ContentText.Of(html) : null;

    /// <summary>The plain text before <c>&lt;!-- more --&gt;</c>, or else that of the first paragraph.</summary>
    public string? Excerpt => field ??= Html is { } html ? ContentText.ExcerptOf(html) : null;

    /// <summary>
    /// Whether a guard, <c>[Authorize]</c> or a convention of the app covers the page. <see cref="RouteLink.HideIfDenied"/> tells whether this user may open it.
    /// What the app asks of every page, as a fallback policy does, is not counted.
    /// </summary>
    public bool IsGuarded =>
        Page?.Original is { } page
            ? page.IsGuarded || (isGuardedByConvention ??= CurrentApp.App?.Host.IsGuardedByConvention?.Invoke(page)) == true
            : ChildList.TrueForAll(child => child.IsGuarded);

    /// <summary>The node one segment up. Null for the root.</summary>
    public RouteNode? Parent { get; }

    /// <summary>The nodes one segment down, by <c>order</c> and then by URL.</summary>
    public IReadOnlyList<RouteNode> Children => ChildList;

    internal string Key => pattern.Key();

    internal List<RouteNode> ChildList { get; } = [];

    internal PageFile? Page { get; set; }

    /// <inheritdoc cref="TreePatterns.FolderPlaces"/>
    internal (int Order, string? Title)? Place { get; set; }

    internal double? Order => Page?.FrontMatter.Get<double?>(FrontMatterKeys.Order) ?? Place?.Order;

    private string? FixedPath => Page is null ? null : field ??= UrlWriter.FixedPath(edition.Spell(pattern));

    /// <summary>A link to the page, with the route values of a match. Null when there is no page here, or the match has no value that fits.</summary>
    public string? UrlFor(RouteMatch match)
    {
        ArgumentNullException.ThrowIfNull(match);
        return LinkWith(match.Resolved.Values.For(pattern));
    }

    /// <param name="values">One for each parameter of its pattern, in order.</param>
    internal string? LinkWith(object?[] values)
    {
        var lacksValue = pattern.Parameters.Where((part, i) => values[i] is null && !pattern.IsOptional(part)).Any();
        return Page is null || lacksValue ? null : HostLinks.TryLink(edition.Spell(pattern), values, "");
    }

    /// <inheritdoc cref="LinkWith"/>
    internal RouteValues ValuesFrom(object?[] values) =>
        new([.. pattern.Parameters.Select((part, i) => new RouteValue(part.Text, (string?)values[i], part.Constraint))]);

    internal static string Words(string name) => name.Length == 0 ? "Home" : char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');
}
