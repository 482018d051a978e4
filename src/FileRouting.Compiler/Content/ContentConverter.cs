namespace FileRouting.Compiler.Content;

/// <summary>The third stage: turns each Markdown file into HTML, on its own. Links are resolved later, when URLs are known.</summary>
internal static class ContentConverter
{
    /// <exception cref="PastLimitException">There is too much HTML in all.</exception>
    public static FileList<ConvertedFile> Convert(FileList<ParsedFile> files, MarkdownCache cache, DiagnosticBag diagnostics)
    {
        var pages = files.Where(file => file.Discovered.KindByName is not null && file.Source.HasContentFormat).ToList();
        var converted = new ConvertedFile?[files.Count];
        if (pages.Count > 0)
        {
            ConvertPages(pages, cache, diagnostics).ForEach(page => converted[page.Parsed.Index] = page);
        }

        return files.Map(file => converted[file.Index] ?? new ConvertedFile(file));
    }

    private static List<ConvertedFile> ConvertPages(List<ParsedFile> pages, MarkdownCache cache, DiagnosticBag diagnostics)
    {
        var refused = new Limit?[pages.Count];
        var mdx = new MdxPage?[pages.Count];
        var texts = new MarkdownText?[pages.Count];
        for (var i = 0; i < pages.Count; i++)
        {
            try
            {
                mdx[i] = ReadMdx(pages[i]);
                texts[i] = MarkdownOf(pages[i], mdx[i]);
            }
            catch (PastLimitException past)
            {
                refused[i] = past.Limit;
            }
        }

        var results = cache.Convert(texts, refused);
        var converted = new List<ConvertedFile>(pages.Count);
        for (var i = 0; i < pages.Count; i++)
        {
            if (refused[i] is { } limit)
            {
                diagnostics.PastLimit(pages[i].Source.Path, limit);
            }

            converted.Add(new ConvertedFile(pages[i], HtmlOf(pages[i], mdx[i], results[i]), mdx[i]));
        }

        return converted;
    }

    /// <summary>Null for a page that is not MDX. A <c>.md</c> file can be, if it has imports and its root allows it.</summary>
    private static MdxPage? ReadMdx(ParsedFile page)
    {
        if (page.Source.Format == FileFormat.Mdx)
        {
            return MdxReader.Read(page);
        }

        var mayHaveImports = page.Source.Format == FileFormat.Markdown && page.Discovered.Conventions.MayBeMdx(page.WithIncludes);
        return mayHaveImports && MdxReader.Read(page) is { HasImports: true } mdx ? mdx : null;
    }

    private static MarkdownText? MarkdownOf(ParsedFile page, MdxPage? mdx)
    {
        if (page.Source.Format == FileFormat.Html)
        {
            return null;
        }

        var dialect = page.Discovered.Conventions.Dialect;
        return mdx is null ? new MarkdownText(page.WithIncludes, dialect) : new MarkdownText(mdx.Markdown, dialect | MarkdownDialect.Mdx);
    }

    private static ConvertedHtml? HtmlOf(ParsedFile page, MdxPage? mdx, ConvertedHtml? converted)
    {
        if (page.Source.Format == FileFormat.Html)
        {
            return new ConvertedHtml(page.Body, Headings: "[]", Title: "");
        }

        return mdx is { HasImports: true } && converted is not null
            ? converted with
            {
                Html = page.Discovered.Conventions.ReplaceImportedTags(converted.Html, mdx.Imported),
            }
            : converted;
    }
}
