namespace FileRouting.Patterns;

/// <summary>What the <c>paths</c> of a tree's front matter say for one locale.</summary>
internal sealed class PathTranslations
{
    // The translated name of the last segment of a URL, by that URL's key.
    private readonly Dictionary<string, string> ofFolders = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> ofPages = new(StringComparer.OrdinalIgnoreCase);

    public bool IsEmpty => ofFolders.Count == 0 && ofPages.Count == 0;

    public static bool EndsInName(UrlPattern url) => url.Segments is [.., { Kind: SegmentKind.Literal, IsOptional: false }];

    /// <summary>Translates the last segment of a page's URL, or for a layout that of its folder, in every URL below it too.</summary>
    public void Add(FileKind kind, UrlPattern url, string name) => (kind == FileKind.Layout ? ofFolders : ofPages)[url.Key()] = name;

    /// <summary>The same instance when nothing of it is translated.</summary>
    public UrlPattern Apply(UrlPattern url)
    {
        Segment[]? translated = null;
        var key = "";
        for (var i = 0; i < url.Segments.Length && !IsEmpty; i++)
        {
            var segment = url.Segments[i];
            key += "/" + segment.Key;
            var isLast = i == url.Segments.Length - 1;
            var hasName = (isLast && ofPages.TryGetValue(key, out var name)) || ofFolders.TryGetValue(key, out name);
            if (hasName && !name!.Equals(segment.Parts[0].Text, StringComparison.OrdinalIgnoreCase))
            {
                (translated ??= [.. url.Segments])[i] = Segment.Literal(name, segment.IsOptional);
            }
        }

        return translated is null ? url : new UrlPattern(translated);
    }
}
