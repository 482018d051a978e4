namespace FileRouting.Compiler.Model;

/// <summary>Holds the values of front matter to the scopes and shapes of <see cref="FrontMatterKeys"/>.</summary>
internal static class FrontMatterValues
{
    /// <summary>Keeps the last of two keys with one name, as Jekyll does, and gives each value the type that its key takes.</summary>
    public static YamlNode Normalize(YamlNode written)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var items = new List<YamlNode>(written.Items.Count);
        for (var i = written.Items.Count - 1; i >= 0; i--)
        {
            if (seen.Add(written.Items[i].Key))
            {
                items.Add(Coerce(written.Items[i]));
            }
        }

        items.Reverse();
        return items.SequenceEqual(written.Items) ? written : written with { Items = items };
    }

    /// <summary>Null when the key belongs on this file.</summary>
    public static string? WhyOutOfScope(FrontMatterKey key, TreeFile file) =>
        key.Scope switch
        {
            FrontMatterScope.Page when !file.IsPage => "it belongs on a page. Move it there.",
            FrontMatterScope.Route when !file.IsRoute => "it belongs on a page. Move it there.",
            FrontMatterScope.Layout when file.Kind != FileKind.Layout => "it belongs on a layout. Move it there.",
            FrontMatterScope.PageOrLayout when !file.IsPage && file.Kind != FileKind.Layout =>
                "it belongs on a page or a layout. Move it there.",
            _ => null,
        };

    /// <summary>Null for a value that is neither true nor false.</summary>
    public static bool? FlagOf(YamlNode value) =>
        value.Text.Trim().ToLowerInvariant() switch
        {
            "yes" or "on" or "true" => true,
            "no" or "off" or "false" => false,
            _ => null,
        };

    /// <summary>The value of Jekyll's <c>published</c>, if that is false.</summary>
    public static YamlNode? FindUnpublished(YamlNode? frontMatter) =>
        frontMatter?.Find("published") is { } value && FlagOf(value) == false ? value : null;

    /// <summary>Null when the value has the shape that the key takes.</summary>
    public static string? WhyWrongShape(FrontMatterKey key, YamlNode value)
    {
        var isText = value.Kind == YamlKind.Text;
        return key.Shape switch
        {
            FrontMatterShape.Text or FrontMatterShape.ScalarAsText when !isText => "it must be text. Put it in quotes.",
            FrontMatterShape.Flag when value.Kind != YamlKind.Flag => "it must be true or false.",
            FrontMatterShape.Number when YamlNode.NumberOf(value.Text) is null => "it must be a number.",
            FrontMatterShape.Date when isText => WhyNotOneDate(value.Text),
            FrontMatterShape.TitleTemplate when !isText || !value.Text.Contains("%s") =>
                "it must have %s where the title goes, as in \"%s · Site\".",
            FrontMatterShape.MetaTags when !IsOneOrListOf(YamlKind.Map, value) =>
                "it must map names to their content, as in { robots: noindex }.",
            FrontMatterShape.Icons when !isText && !value.IsCollection => "it must be a path, a list of paths, or a map from rel to path.",
            FrontMatterShape.Paths when !IsOneOrListOf(YamlKind.Text, value) => "it must be a path or a list of paths.",
            FrontMatterShape.Tags when !value.IsScalar && !(value.Kind == YamlKind.List && value.Items.All(item => item.IsScalar)) =>
                "it must be a list of texts, as in [\"posts\", \"post-{slug}\"].",
            FrontMatterShape.LinkName when !isText || !Identifiers.IsIdentifier(value.Text) =>
                "it names the page's link, so it must be a C# name, such as PriceList.",
            FrontMatterShape.CacheTime when value.Text != "false" && CacheTime.Parse(value.Text) is null =>
                "it must be 'forever' or a time such as 60s, 5m, 2h or 1d.",
            _ => null,
        };
    }

    /// <summary>Text such as <c>Spring 2024</c> is the app's own, and is left alone.</summary>
    private static string? WhyNotOneDate(string text)
    {
        const string Fix = "Write the year first, as in 2024-03-25.";
        var isInDigits =
            text.Trim().Split(' ')[0].Split('.', '/', '-') is { Length: 3 } parts && parts.All(part => part is [>= '0' and <= '9', ..]);
        return WrittenDate.Read(text) switch
        {
            { IsAmbiguous: true } => $"{text} can be read as more than one date. {Fix}",
            null when isInDigits => $"{text} is no date. {Fix}",
            _ => null,
        };
    }

    private static bool IsOneOrListOf(YamlKind kind, YamlNode value) =>
        value.Kind == kind || (value.Kind == YamlKind.List && value.Items.All(item => item.Kind == kind));

    private static YamlNode Coerce(YamlNode value) =>
        FrontMatterKeys.Find(value.Key)?.Shape switch
        {
            FrontMatterShape.ScalarAsText when value is { IsScalar: true, Kind: not YamlKind.Text } => value with { Kind = YamlKind.Text },
            FrontMatterShape.Flag when FlagOf(value) is { } flag => value with { Kind = YamlKind.Flag, Text = flag ? "true" : "false" },
            _ => value,
        };
}
