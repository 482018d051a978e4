namespace FileRoutedDocs;

/// <summary>A node gives its text to any code, whatever guards it. So the search and the feed take their pages from here.</summary>
public static class Published
{
    /// <summary>Whether a node is a Markdown or HTML page that anyone may read. In Development the tree has drafts too.</summary>
    public static bool Includes(RouteNode node) =>
        node is { Url: not null, IsGuarded: false, Text: not null } && !node.FrontMatter.Get<bool>("draft");
}
