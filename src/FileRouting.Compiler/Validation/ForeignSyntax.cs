using System.Net;

namespace FileRouting.Compiler.Validation;

/// <summary>Warns, once for a file, of syntax that another tool would render and that a reader sees here as it was written.</summary>
internal static class ForeignSyntax
{
    private const string StaysText =
        "It shows as text, as does any more like it in this file. Replace it, or put it in backticks if it is meant to show.";
    private const string UseDocsStyle = "Set FileRoutingStyle, or the mount's Style, to Docs, or write a ::: container.";
    private const int MaxQuoted = 40;

    /// <summary>Each is looked for in HTML, where a <c>&lt;</c> of the text is an entity. The first that a text has is reported.</summary>
    private static readonly Sign[] Signs =
    [
        new("{{#", "}}", "a directive of mdBook") { CountsInCode = true },
        new("{{&lt;", "}}", "a shortcode"),
        new("{{%", "}}", "a shortcode"),
        new("{%", "%}", "a template tag"),
        new("{{", "}}", "a template tag or a shortcode") { IsOnlyInDocs = true },
        new("[!INCLUDE", "]", "an include of DocFX"),
        new("[!code-", "", "an include of DocFX"),
        new("[!Code-", "", "an include of DocFX"),
        new("[!Video ", "]", "a video of DocFX"),
        new("[[TOC]]", "", "a table of contents") { StartsLine = true },
        new("[[toc]]", "", "a table of contents") { StartsLine = true },
        new("[TOC]", "", "a table of contents") { StartsLine = true },
        new("--8&lt;--", "", "an include of MkDocs") { StartsLine = true, CountsInCode = true },
        new(":::", "", "a directive of another tool") { StartsLine = true },
        new("!!! ", "", "a container of MkDocs") { StartsLine = true, NeedsDocs = true },
        new("??? ", "", "a container of MkDocs") { StartsLine = true, NeedsDocs = true },
        new("=== &quot;", "", "a tab of MkDocs") { StartsLine = true, NeedsDocs = true },
        new("{:", "}", "a directive of kramdown") { IsOnlyInDocs = true },
        new(":material-", ":", "an icon of MkDocs") { IsOnlyInDocs = true },
        new(":octicons-", ":", "an icon of MkDocs") { IsOnlyInDocs = true },
        new(":fontawesome-", ":", "an icon of MkDocs") { IsOnlyInDocs = true },
        new(":simple-", ":", "an icon of MkDocs") { IsOnlyInDocs = true },
    ];

    public static void Check(TreeFile file, DiagnosticBag diagnostics)
    {
        // In an HTML file of any other style, braces are more likely a script's template.
        if (file.Content is not { Html: var html } || (file.Format == FileFormat.Html && !file.HasDocsStyle))
        {
            return;
        }

        if (!CheckComponents(file, html, diagnostics) && !CheckText(file, html, diagnostics) && file.HasDocsStyle)
        {
            CheckLinks(file, html, diagnostics);
        }
    }

    private static bool CheckComponents(TreeFile file, string html, DiagnosticBag diagnostics)
    {
        if (file.Mdx is not { Tags.Count: > 0 } mdx)
        {
            return false;
        }

        // The tabs and notes of a theme are plain HTML by now.
        var left = new HashSet<string>(HtmlTags.Find(html).Select(tag => tag.Name), StringComparer.Ordinal);
        foreach (var tag in mdx.Tags.Where(tag => left.Contains(tag.Name)))
        {
            var (isRazor, isImported) = (file.ComponentTags.Contains(tag.Name), mdx.Imported.Contains(tag.Name.Split('.')[0]));
            if (isRazor && tag.DroppedProp is { } name)
            {
                diagnostics.NotRendered(
                    tag.Location,
                    name + "={...}",
                    "JavaScript",
                    $"It is dropped. Write {name}=\"...\", with C# in the quotes."
                );
                return true;
            }

            if (!isRazor && (isImported || file.Format == FileFormat.Mdx))
            {
                var fix = isImported
                    ? $"Only its content shows. Remove its import and add {tag.Name}.razor, or write HTML."
                    : $"Only its content shows. Add {tag.Name}.razor, or a @using line for its namespace.";
                diagnostics.NotRendered(tag.Location, $"<{tag.Name}>", isImported ? "a JavaScript component" : "no Razor component", fix);
                return true;
            }
        }

        return false;
    }

    private static bool CheckText(TreeFile file, string html, DiagnosticBag diagnostics)
    {
        var signs = Array.FindAll(Signs, sign => sign.AppliesTo(file) && html.Contains(sign.Opening));
        foreach (var piece in signs.Length == 0 ? [] : HtmlPieces.Of(html).Where(piece => piece.Tag is null))
        {
            var text = html[piece.Start..piece.End];
            foreach (var sign in signs.Where(sign => !piece.IsCode || (sign.CountsInCode && file.HasDocsStyle)))
            {
                if (sign.FindIn(text, startsBlock: piece.Start == 0 || IsAfterBlockTag(html, piece.Start), piece.IsCode) is { } found)
                {
                    var written = WebUtility.HtmlDecode(found);
                    var quoted = written.Length > MaxQuoted ? written[..MaxQuoted] + "..." : written;
                    var at = file.Locate(written, WebUtility.HtmlDecode(sign.Opening));
                    diagnostics.NotRendered(at, quoted, sign.What, sign.NeedsDocs ? UseDocsStyle : StaysText);
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsAfterBlockTag(string html, int offset) =>
        html[Math.Max(0, offset - 4)..offset] is var before && (before.EndsWith("<p>", StringComparison.Ordinal) || before == "<li>");

    private static void CheckLinks(TreeFile file, string html, DiagnosticBag diagnostics)
    {
        const string Fix = "The link leads nowhere. Link to the page's file, or to its URL.";
        if (html.Contains("href=\"xref:"))
        {
            diagnostics.NotRendered(file.Locate("xref:"), "xref:", "a cross-reference of DocFX", Fix);
        }
        else if (HtmlTags.Find(html).Any(tag => (tag.Find("href") ?? tag.Find("src"))?.Value is { } link && StartsWithTemplate(link)))
        {
            diagnostics.NotRendered(file.Locate("{{", "{%"), "{{ }}", "a template tag", Fix);
        }
    }

    private static bool StartsWithTemplate(string link) => Uri.UnescapeDataString(link).TrimStart('/') is ['{', '{' or '%', ..];

    /// <summary>How some syntax starts, and how it ends on the same line.</summary>
    private sealed record Sign(string Opening, string Closing, string What)
    {
        public bool StartsLine { get; init; }

        /// <summary>The other tool replaces it in a code block too, where it starts a line.</summary>
        public bool CountsInCode { get; init; }

        /// <summary>In any other style it is as likely to be plain text.</summary>
        public bool IsOnlyInDocs { get; init; }

        /// <summary>The Docs style renders it.</summary>
        public bool NeedsDocs { get; init; }

        public bool AppliesTo(TreeFile file) => file.HasDocsStyle ? !NeedsDocs : !IsOnlyInDocs;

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
}
