using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting;

/// <summary>
/// A link that has <c>aria-current="page"</c> on its own page, <c>aria-current="true"</c> below it when
/// <see cref="Prefix"/> is set, and <c>data-pending</c> from its click until its page shows.
/// </summary>
public sealed class RouteLink : ComponentBase
{
    /// <summary>Where it goes, as from <c>Urls</c>. <c>#part</c> and <c>?tab=2</c> mean this page.</summary>
    [Parameter]
    [EditorRequired]
    public string? Href { get; set; }

    /// <summary>Whether it is also current on the pages below its own, and whatever the query is.</summary>
    [Parameter]
    public bool Prefix { get; set; }

    /// <summary>Whether it renders nothing for a user who may not open its URL. This tidies a menu, and protects nothing: the guards do.</summary>
    [Parameter]
    public bool HideIfDenied { get; set; }

    /// <summary>The link's content.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Other attributes of the <c>&lt;a&gt;</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [CascadingParameter]
    private RouteMatch? Match { get; set; }

    [Inject]
    private NavigationManager NavigationManager { get; set; } = null!;

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var page = CurrentPage();
        var href = page is var (path, query) ? OnThisPage(path, query) ?? Href : Href;
        var current = page is null ? null : AriaCurrent(page.Value, href);
        if (!HideIfDenied)
        {
            RenderAnchor(builder, href, current);
        }
        else if (href is not null)
        {
            RenderIfAllowed(builder, href, current);
        }
    }

    private static string Comparable(string path) => Uri.UnescapeDataString(path).TrimEnd('/') + "/";

    /// <summary>
    /// Whether the address has each query value that the link names. A link that names none needs an address with no value that the
    /// page declares. An empty value counts as an absent one.
    /// </summary>
    private bool HasQueryOf(string link, string page)
    {
        if (Prefix || link.Length + page.Length == 0)
        {
            return true;
        }

        var (wanted, current) = (new QueryValues(link), new QueryValues(page));
        var compared =
            link.Length > 0
                ? wanted.Pairs
                : current.Pairs.Where(pair => Match is { Shown: not ModalFile } && DeclaredQuery.Takes(Match, pair.Name));
        return compared.All(pair => ValuesOf(wanted, pair.Name).SequenceEqual(ValuesOf(current, pair.Name)));

        static IEnumerable<string> ValuesOf(QueryValues query, string name) => query.All(name).Where(text => text.Length > 0);
    }

    private void RenderIfAllowed(RenderTreeBuilder builder, string href, string? current) =>
        builder.Wrap<IfAllowed>(6, inner => RenderAnchor(inner, href, current), nameof(IfAllowed.Url), href);

    private void RenderAnchor(RenderTreeBuilder builder, string? href, string? current)
    {
        builder.OpenElement(0, "a");
        builder.AddAttribute(1, "href", href);
        builder.AddAttribute(2, "aria-current", current);
        builder.AddAttribute(3, "data-route-link", true);
        builder.AddMultipleAttributes(4, AdditionalAttributes);
        builder.AddContent(5, ChildContent);
        builder.CloseElement();
    }

    /// <summary>A modal has a path of its own, which is not a URL of the app.</summary>
    private (string Path, string Query)? CurrentPage() =>
        Match is null or { Shown: ModalFile }
            ? AppAddress.Locate(NavigationManager, NavigationManager.Uri)
            : (Match.Path, Match.Resolved.QueryString);

    /// <summary>A browser would take such a link from <c>&lt;base href&gt;</c>, and so to the home page. Null for any other link.</summary>
    private string? OnThisPage(string path, string query) =>
        Href switch
        {
            ['#', ..] when !CurrentApp.UsesHash => AppAddress.Link(path, query) + Href,
            ['?', ..] => AppAddress.Link(path, CurrentApp.UsesHash ? Href.Split('#')[0] : Href),
            _ => null,
        };

    private string? AriaCurrent((string Path, string Query) page, string? href)
    {
        if (Locate(href) is not var (path, query) || !HasQueryOf(query, page.Query))
        {
            return null;
        }

        var (current, target) = (Comparable(page.Path), Comparable(path));
        if (current.Equals(target, StringComparison.OrdinalIgnoreCase))
        {
            return "page";
        }

        return Prefix && current.StartsWith(target, StringComparison.OrdinalIgnoreCase) ? "true" : null;
    }

    /// <summary>Null when the link leaves the app.</summary>
    private (string Path, string Query)? Locate(string? href) =>
        href switch
        {
            null => null,
            ['/', ..] => AppAddress.Locate(href),
            _ => UriText.TryRead(new Uri(NavigationManager.BaseUri), href, out var url)
                ? AppAddress.Locate(NavigationManager, url.AbsoluteUri)
                : null,
        };
}
