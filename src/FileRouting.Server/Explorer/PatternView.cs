namespace FileRouting.Explorer;

/// <summary>Shows URL patterns, with their values picked out.</summary>
internal static class PatternView
{
    public static Markup Of(Segment segment) => Markup.Of($"<code>{Text(segment)}</code>");

    /// <summary>The last segment stands out, since the rows above it in the tree have shown the rest.</summary>
    public static Markup Of(UrlPattern url) =>
        url.Segments is [.. var parents, var last]
            ? Markup.Of(
                $"<code class='url'>{Markup.Join(parents.Select(parent => Markup.Of($"/{Text(parent)}<wbr>")))}/<b>{Text(last)}</b></code>"
            )
            : Markup.Of($"<code class='url'><b>/</b></code>");

    private static Markup Text(Segment segment) =>
        segment.Kind == SegmentKind.Literal
            ? Markup.Of($"{Uri.UnescapeDataString(segment.ToString())}")
            : Markup.Of($"<var>{Uri.UnescapeDataString(segment.ToString())}</var>");
}
