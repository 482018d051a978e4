namespace FileRouting.Links;

/// <summary>Arranges the pages of a table by URL, for <see cref="RouteTree"/>.</summary>
internal sealed class SiteTree
{
    private readonly Dictionary<string, RouteNode> byUrl = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<RouteFile, RouteNode> byFile = [];

    private readonly Edition edition;

    public SiteTree(RouteTable table, Edition edition)
    {
        (Table, this.edition) = (table, edition);
        Root = NodeAt(UrlPattern.Root);
        foreach (
            var file in table.Files.OfType<PageFile>().Where(page => page is { Source: not null, Patterns.Count: > 0 } && edition.Has(page))
        )
        {
            var node = NodeAt(file.Patterns[0]);
            node.Page ??= (PageFile)edition.VersionOf(file);
            byFile[file] = node;
        }

        foreach (var patterns in byFile.Keys.Select(file => file.Source!.Patterns).Distinct())
        {
            foreach (var (folder, place) in patterns.FolderPlaces)
            {
                byUrl.GetValueOrDefault(patterns.Parse(folder).ToString())?.Place = place;
            }
        }

        Flatten(Root);
    }

    public RouteTable Table { get; }

    public RouteNode Root { get; }

    public List<RouteNode> All { get; } = [];

    private Dictionary<string, RouteNode> PagesByShape =>
        field ??= All.DistinctBy(node => node.Key, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(node => node.Key, StringComparer.OrdinalIgnoreCase);

    /// <summary>The page that answers the URLs of a pattern, whatever it calls their values.</summary>
    public RouteNode? FindPageLike(UrlPattern pattern) => PagesByShape.GetValueOrDefault(pattern.Key());

    public RouteNode? Find(RouteFile file) => byFile.GetValueOrDefault(file);

    public RouteNode? Find(string? path) =>
        path is null ? null : byUrl.GetValueOrDefault(path) ?? byUrl.GetValueOrDefault("/" + Uri.UnescapeDataString(path).Trim('/'));

    /// <summary>Takes the path of a page as any edition spells it.</summary>
    public RouteNode? FindAsSpelt(string? path) =>
        path is not null
        && edition != Edition.Plain
        && Table.Resolve(path, "") is { File: { } page, Values.All: var values }
        && Array.TrueForAll(values, value => value.Text is null)
            ? Find(page)
            : null;

    private static int CompareSiblings(RouteNode left, RouteNode right)
    {
        var byOrder = (left.Order ?? double.MaxValue).CompareTo(right.Order ?? double.MaxValue);
        return byOrder != 0 ? byOrder : NumericOrder.Compare(left.Pattern, right.Pattern);
    }

    private RouteNode NodeAt(UrlPattern pattern)
    {
        if (!byUrl.TryGetValue(pattern.ToString(), out var node))
        {
            var parent = pattern.Segments.Length == 0 ? null : NodeAt(new UrlPattern(pattern.Segments[..^1]));
            byUrl[pattern.ToString()] = node = new RouteNode(pattern, parent, Table, edition);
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

        node.ChildList.Sort(CompareSiblings);
        node.ChildList.ForEach(Flatten);
    }
}
