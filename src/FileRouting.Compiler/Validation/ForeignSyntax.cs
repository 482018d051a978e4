using System.Net;

namespace FileRouting.Compiler.Validation;

/// <summary>Warns, once for a file, of syntax that another tool would render and that a reader sees here as it was written.</summary>
internal static class ForeignSyntax
{
    private const int MaxQuoted = 40;

    public static void Check(TreeFile file, DiagnosticBag diagnostics)
    {
        if (file.Content is not { Html: var html } || CheckComponents(file, html, diagnostics) || CheckText(file, html, diagnostics))
        {
            return;
        }

        if (file.Discovered.Conventions.FindForeignLink(html) is { } link)
        {
            const string Fix = "The link leads nowhere. Link to the page's file, or to its URL.";
            diagnostics.NotRendered(file.Parsed.Locate(link.Spellings), link.Quoted, link.What, Fix);
        }
    }

    private static bool CheckComponents(TreeFile file, string html, DiagnosticBag diagnostics)
    {
        if (file.Converted.Mdx is not { Tags.Count: > 0 } mdx)
        {
            return false;
        }

        // The tabs and notes of a theme are plain HTML by now.
        var left = new HashSet<string>(HtmlTags.Find(html).Select(tag => tag.Name), StringComparer.Ordinal);
        foreach (var tag in mdx.Tags.Where(tag => left.Contains(tag.Name)))
        {
            var (isRazor, isImported) = (file.Code.ComponentTags.Contains(tag.Name), mdx.Imported.Contains(tag.Name.Split('.')[0]));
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

            if (!isRazor && (isImported || file.Source.Format == FileFormat.Mdx))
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
        var markers = Array.FindAll(file.Discovered.Conventions.ForeignMarkers(file.Source.Format), marker =>
            html.Contains(marker.Opening)
        );
        foreach (var piece in markers.Length == 0 ? [] : HtmlPieces.Of(html).Where(piece => piece.Tag is null))
        {
            var text = html[piece.Start..piece.End];
            foreach (var marker in markers.Where(marker => !piece.IsCode || marker.CountsInCode))
            {
                if (marker.FindIn(text, startsBlock: piece.Start == 0 || IsAfterBlockTag(html, piece.Start), piece.IsCode) is { } found)
                {
                    var written = WebUtility.HtmlDecode(found);
                    var quoted = written.Length > MaxQuoted ? written[..MaxQuoted] + "..." : written;
                    var at = file.Parsed.Locate(written, WebUtility.HtmlDecode(marker.Opening));
                    diagnostics.NotRendered(at, quoted, marker.What, marker.Fix);
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsAfterBlockTag(string html, int offset) =>
        html[Math.Max(0, offset - 4)..offset] is var before && (before.EndsWith("<p>", StringComparison.Ordinal) || before == "<li>");
}
