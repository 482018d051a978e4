using System.Runtime.CompilerServices;

namespace FileRoutedDocs;

/// <summary>The pages of the sidebar. A guarded page is left out, and so is one with <c>sidebar: false</c> and all below it.</summary>
public static class Manual
{
    private const int MaxPagesOfShort = 60;

    // The tree has new nodes for each language and after each edit, so what is worked out is kept with its node.
    private static readonly ConditionalWeakTable<RouteNode, List<RouteNode>> KnownEntries = [];
    private static readonly ConditionalWeakTable<RouteNode, List<RouteNode>> KnownPages = [];

    /// <summary>In the order of the sidebar.</summary>
    public static List<RouteNode> Pages => PagesOf(RouteTree.Root);

    /// <summary>Whether each page's sidebar can afford to list them all.</summary>
    public static bool IsShort => Pages.Count <= MaxPagesOfShort;

    public static bool IsListed(RouteNode node) => node.Url is not null && !node.IsGuarded && !IsHidden(node);

    /// <summary>The pages and groups directly in a section.</summary>
    public static List<RouteNode> Entries(RouteNode section) =>
        KnownEntries.GetValue(section, _ => [.. section.Children.Where(node => !IsHidden(node) && PagesOf(node).Count > 0)]);

    public static RouteNode FirstPageOf(RouteNode entry) => PagesOf(entry)[0];

    public static (RouteNode? Previous, RouteNode? Next) NeighboursOf(RouteNode? page) =>
        Pages.IndexOf(page!) is >= 0 and var index ? (Pages.ElementAtOrDefault(index - 1), Pages.ElementAtOrDefault(index + 1)) : default;

    /// <summary>From the root down to a node.</summary>
    public static IEnumerable<RouteNode> Trail(RouteNode? node) => node is null ? [] : Trail(node.Parent).Append(node);

    public static string Label(RouteNode node) =>
        node.FrontMatter.Get<string>("sidebar_label") ?? Settings(node)?.Get<string>("label") ?? node.Title;

    private static FrontMatter? Settings(RouteNode node) => node.FrontMatter["sidebar"] as FrontMatter;

    private static bool IsHidden(RouteNode node) => node.FrontMatter["sidebar"] is false || Settings(node)?["hidden"] is true;

    private static List<RouteNode> PagesOf(RouteNode section) =>
        KnownPages.GetValue(section, _ => [.. IsListed(section) ? [section] : Array.Empty<RouteNode>(), .. Entries(section).SelectMany(PagesOf)]);
}
