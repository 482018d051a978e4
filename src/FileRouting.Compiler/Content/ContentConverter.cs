using FileRouting.Compiler.Diagnostics;
using FileRouting.Compiler.Discovery;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;

namespace FileRouting.Compiler.Content;

/// <summary>The third stage: turns each Markdown file into HTML, on its own. Links are resolved later, when URLs are known.</summary>
internal static class ContentConverter
{
    /// <exception cref="PastLimitException">There is too much HTML in all.</exception>
    public static FileList<ConvertedFile> Convert(FileList<ParsedFile> files, MarkdownCache cache, DiagnosticBag diagnostics)
    {
        var pages = files.Where(file => file.KindByName is not null && file.HasContentFormat).ToList();
        var converted = new ConvertedFile?[files.Count];
        if (pages.Count > 0)
        {
            ConvertPages(pages, cache, diagnostics).ForEach(page => converted[page.Index] = page);
        }

        return files.Map(file => converted[file.Index] ?? new ConvertedFile(file));
    }

    private static List<ConvertedFile> ConvertPages(List<ParsedFile> pages, MarkdownCache cache, DiagnosticBag diagnostics)
    {
        var preambles = pages.ConvertAll(page => page.Format == FileFormat.Mdx ? MdxPreamble.Read(page.Body) : null);
        var refused = new Limit?[pages.Count];
        var results = cache.Convert(
            [.. pages.Select((page, i) => page.Format == FileFormat.Html ? null : preambles[i]?.Markdown ?? page.Body)],
            refused
        );
        var converted = new List<ConvertedFile>(pages.Count);
        for (var i = 0; i < pages.Count; i++)
        {
            var page = pages[i];
            if (refused[i] is { } limit)
            {
                diagnostics.PastLimit(page.Path, limit);
            }

            var html = page.Format == FileFormat.Html ? new ConvertedHtml(page.Body, Headings: "[]", Title: "") : results[i];
            converted.Add(new ConvertedFile(page) { Converted = html, Preamble = preambles[i] });
        }

        return converted;
    }
}
