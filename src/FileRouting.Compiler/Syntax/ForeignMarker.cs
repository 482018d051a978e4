namespace FileRouting.Compiler.Syntax;

/// <summary>A link that only another tool could resolve: how to quote it, what it is, and how it may start in the page's source.</summary>
internal sealed record ForeignLink(string Quoted, string What, string[] Spellings);

/// <summary>How some syntax of another tool starts, and how it ends on the same line. It is looked for in HTML, where a <c>&lt;</c> is an entity.</summary>
internal sealed record ForeignMarker(string Opening, string Closing, string What)
{
    private const string UseDocsStyle = "Set FileRoutingStyle, or the mount's Style, to Docs, or write a ::: container.";

    public static readonly ForeignMarker[] Templates =
    [
        new("{{#", "}}", "a directive of mdBook"),
        new("{{&lt;", "}}", "a shortcode"),
        new("{{%", "}}", "a shortcode"),
        new("{%", "%}", "a template tag"),
    ];

    public static readonly ForeignMarker[] Directives =
    [
        new("[!INCLUDE", "]", "an include of DocFX"),
        new("[!code-", "", "an include of DocFX"),
        new("[!Code-", "", "an include of DocFX"),
        new("[!Video ", "]", "a video of DocFX"),
        new("[[TOC]]", "", "a table of contents") { StartsLine = true },
        new("[[toc]]", "", "a table of contents") { StartsLine = true },
        new("[TOC]", "", "a table of contents") { StartsLine = true },
        new("--8&lt;--", "", "an include of MkDocs") { StartsLine = true },
        new(":::", "", "a directive of another tool") { StartsLine = true },
    ];

    /// <summary>The first of these that a text has is reported.</summary>
    public static readonly ForeignMarker[] Default =
    [
        .. Templates,
        .. Directives,
        new("!!! ", "", "a container of MkDocs") { StartsLine = true, Fix = UseDocsStyle },
        new("??? ", "", "a container of MkDocs") { StartsLine = true, Fix = UseDocsStyle },
        new("=== &quot;", "", "a tab of MkDocs") { StartsLine = true, Fix = UseDocsStyle },
    ];

    public bool StartsLine { get; init; }

    /// <summary>It is reported in a code block too, where it starts a line.</summary>
    public bool CountsInCode { get; init; }

    public string Fix { get; init; } =
        "It shows as text, as does any more like it in this file. Replace it, or put it in backticks if it is meant to show.";

    /// <summary>The syntax as it was written, as far as the end of its line. Null when the text lacks it.</summary>
    public string? FindIn(string text, bool startsBlock, bool isCode)
    {
        var lines = text.Split('\n');
        for (var i = 0; i < lines.Length; i++)
        {
            var line = lines[i].TrimStart();
            var start = line.IndexOf(Opening, StringComparison.Ordinal);
            var startsLine = start == 0 && (i > 0 || startsBlock || (isCode && lines.Length > 1));
            if (start < 0 || ((StartsLine || isCode) && !startsLine))
            {
                continue;
            }

            var close = Closing.Length == 0 ? -1 : line.IndexOf(Closing, start + Opening.Length, StringComparison.Ordinal);
            return close < 0 ? line[start..].TrimEnd() : line[start..(close + Closing.Length)];
        }

        return null;
    }
}
