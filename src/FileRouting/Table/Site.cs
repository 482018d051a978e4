using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>Arranges the pages of a table by URL, for <see cref="RouteTree"/>.</summary>
internal sealed class Site
{
    private readonly Dictionary<string, RouteNode> byUrl = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<RouteFile, RouteNode> byFile = [];

    public Site(List<RouteFile> files)
    {
        Root = NodeAt(UrlPattern.Root);
        foreach (var file in files.Where(file => file is { Kind: FileKind.Page, Source: not null, Patterns.Count: > 0 }))
        {
            var node = NodeAt(file.Patterns[0]);
            node.Page ??= file;
            byFile[file] = node;
        }

        Flatten(Root);
    }

    public RouteNode Root { get; }

    public List<RouteNode> All { get; } = [];

    public RouteNode? Find(RouteFile file) => byFile.GetValueOrDefault(file);

    public RouteNode? Find(string? path) =>
        path is null ? null : byUrl.GetValueOrDefault(path) ?? byUrl.GetValueOrDefault("/" + Uri.UnescapeDataString(path).Trim('/'));

    private RouteNode NodeAt(UrlPattern pattern)
    {
        if (!byUrl.TryGetValue(pattern.ToString(), out var node))
        {
            var parent = pattern.Segments.Length == 0 ? null : NodeAt(new UrlPattern(pattern.Segments[..^1]));
            byUrl[pattern.ToString()] = node = new RouteNode(pattern, parent);
            parent?.ChildList.Add(node);
        }

        return node;
    }

    private void Flatten(RouteNode node)
    {
        if (node.Page is not null)
        {
            All.Add(node);
        }

        node.ChildList.Sort((left, right) =>
            (left.Order ?? double.MaxValue).CompareTo(right.Order ?? double.MaxValue) is var order and not 0 ? order
            : string.Compare(left.Pattern, right.Pattern, StringComparison.OrdinalIgnoreCase));
        node.ChildList.ForEach(Flatten);
    }
}
