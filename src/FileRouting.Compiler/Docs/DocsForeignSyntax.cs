namespace FileRouting.Compiler.Docs;

/// <summary>What to warn of in pages that are known to come from another tool. In any other style, much of this is as likely to be plain text.</summary>
internal static class DocsForeignSyntax
{
    public static readonly ForeignMarker[] Markers =
    [
        .. ForeignMarker.Templates.Select(AlsoInCode),
        new("{{", "}}", "a template tag or a shortcode"),
        .. ForeignMarker.Directives.Select(AlsoInCode),
        new("{:", "}", "a directive of kramdown"),
        new(":material-", ":", "an icon of MkDocs"),
        new(":octicons-", ":", "an icon of MkDocs"),
        new(":fontawesome-", ":", "an icon of MkDocs"),
        new(":simple-", ":", "an icon of MkDocs"),
    ];

    public static ForeignLink? FindLink(string html)
    {
        var hasTemplate = HtmlTags
            .Find(html)
            .Any(tag => (tag.Find("href") ?? tag.Find("src"))?.Value is { } link && StartsWithTemplate(link));
        return hasTemplate ? new("{{ }}", "a template tag", ["{{", "{%"]) : null;
    }

    /// <summary>mdBook and MkDocs replace their includes in a code block too.</summary>
    private static ForeignMarker AlsoInCode(ForeignMarker marker) => marker with { CountsInCode = marker.Opening is "{{#" or "--8&lt;--" };

    private static bool StartsWithTemplate(string link) => Uri.UnescapeDataString(link).TrimStart('/') is ['{', '{' or '%', ..];
}
