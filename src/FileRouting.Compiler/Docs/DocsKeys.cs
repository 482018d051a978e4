using System.Globalization;

namespace FileRouting.Compiler.Docs;

/// <summary>Adds our own keys for those of other tools, and for the number or the date in a name. What was written stays, for the app to read.</summary>
internal static class DocsKeys
{
    /// <summary>Where two give one key, the first wins, and our own key wins over all.</summary>
    private static readonly (string Written, string Key)[] Aliases =
    [
        ("permalink", FrontMatterKeys.Path),
        ("slug", FrontMatterKeys.Path),
        ("redirect_from", FrontMatterKeys.RedirectFrom),
        ("sidebar_position", FrontMatterKeys.Order),
        ("weight", FrontMatterKeys.Order),
        ("nav_order", FrontMatterKeys.Order),
        ("sidebar.order", FrontMatterKeys.Order),
    ];

    /// <summary>Null when the file has no front matter, and its name gives it none.</summary>
    public static YamlNode? Translate(YamlNode? written, bool isPage, NamePrefix? prefix)
    {
        var items = (isPage ? FromName(prefix).Concat(FromAliases(written)) : []).Concat(written?.Items ?? []).ToList();

        // It comes last, so that the page stays hidden whatever its 'draft' says.
        if (FrontMatterValues.FindUnpublished(written) is { } unpublished)
        {
            items.Add(unpublished with { Key = FrontMatterKeys.Draft, WrittenKey = unpublished.Key, Kind = YamlKind.Flag, Text = "true" });
        }

        return items.Count == 0 ? written : YamlNode.EmptyMap with { Items = items };
    }

    private static IEnumerable<YamlNode> FromName(NamePrefix? prefix)
    {
        if (prefix?.Order is { } order)
        {
            yield return new YamlNode(YamlKind.Number, order.ToString(CultureInfo.InvariantCulture)) { Key = FrontMatterKeys.Order };
        }

        if (prefix?.Date is { } date)
        {
            yield return new YamlNode(YamlKind.Date, date) { Key = FrontMatterKeys.Date };
        }
    }

    /// <summary>The weakest comes first, since the last of two keys counts.</summary>
    private static IEnumerable<YamlNode> FromAliases(YamlNode? frontMatter)
    {
        foreach (var (written, key) in Enumerable.Reverse(Aliases))
        {
            var value = frontMatter?.Find(written) ?? written.Split('.').Aggregate(frontMatter, (node, name) => node?.Find(name));
            if (value is { Kind: not YamlKind.Null })
            {
                yield return value with
                {
                    Key = key,
                    WrittenKey = written,
                };
            }
        }
    }
}
