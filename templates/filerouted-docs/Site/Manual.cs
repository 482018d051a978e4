namespace FileRoutedDocs;

/// <summary>The pages of the sidebar. A guarded page is left out, and so is one with <c>sidebar: false</c> and all below it.</summary>
public static class Manual
{
    /// <summary>In the order of the sidebar.</summary>
    public static IEnumerable<RouteNode> Pages => PagesOf(RouteTree.Root);

    public static bool IsListed(RouteNode node) => node.Url is not null && !node.IsGuarded && !IsHidden(node);

    /// <summary>The pages and groups directly in a section.</summary>
    public static IEnumerable<RouteNode> Entries(RouteNode section) => section.Children.Where(node => !IsHidden(node) && PagesOf(node).Any());

    /// <summary>From the root down to a node.</summary>
    public static IEnumerable<RouteNode> Trail(RouteNode? node) => node is null ? [] : Trail(node.Parent).Append(node);

    public static string Label(RouteNode node) =>
        node.FrontMatter.Get<string>("sidebar_label") ?? Settings(node)?.Get<string>("label") ?? node.Title;

    private static FrontMatter? Settings(RouteNode node) => node.FrontMatter["sidebar"] as FrontMatter;

    private static bool IsHidden(RouteNode node) => node.FrontMatter["sidebar"] is false || Settings(node)?["hidden"] is true;

    private static IEnumerable<RouteNode> PagesOf(RouteNode section)
    {
        var below = section.Children.Where(node => !IsHidden(node)).SelectMany(PagesOf);
        return IsListed(section) ? below.Prepend(section) : below;
    }
}
