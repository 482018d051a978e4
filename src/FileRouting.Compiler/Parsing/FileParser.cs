namespace FileRouting.Compiler.Parsing;

/// <summary>The second stage: reads what each file says for itself, in its directives, its classes and its front matter.</summary>
internal static class FileParser
{
    private const int FilesPerThread = 100;

    /// <exception cref="PastLimitException">There is too much front matter in all.</exception>
    public static FileList<ParsedFile> Parse(FileList<DiscoveredFile> files, Settings settings, DiagnosticBag diagnostics)
    {
        // Any component may have @page, and so be a route whatever its name.
        var wanted = files.Where(file => file.KindByName is not null || file.Source.Format == FileFormat.Razor).ToList();
        var parsed = new ParsedFile?[files.Count];
        var reports = new DiagnosticBag[wanted.Count];
        var frontMatterSize = 0L;
        Workers.Run(wanted.Count, FilesPerThread, i =>
        {
            reports[i] = new DiagnosticBag();
            var file = ParseFile(wanted[i], files, settings, reports[i]);
            parsed[file.Index] = file;
            Limits.TotalFrontMatter.Check(Interlocked.Add(ref frontMatterSize, file.WrittenFrontMatter?.Size() ?? 0));
        });
        Array.ForEach(reports, diagnostics.AddRange);
        return files.Map(file => parsed[file.Index] ?? new ParsedFile(file));
    }

    private static ParsedFile ParseFile(DiscoveredFile file, FileList<DiscoveredFile> files, Settings settings, DiagnosticBag diagnostics)
    {
        if (file.Source.IsTooLarge)
        {
            diagnostics.PastLimit(file.Path, Limits.FileBytes);
        }
        else if (file.Source.ReadError is { } error)
        {
            diagnostics.CannotUseFile(file.Path, "This file cannot be read: " + error);
        }

        return file.Source.Format switch
        {
            FileFormat.Razor => ParseComponent(file, files.Find(file.Path + ".cs"), settings, diagnostics),
            FileFormat.CSharp => new ParsedFile(file) { Types = ReadTypes(file, settings) },
            _ => ParseContent(file, diagnostics),
        };
    }

    private static List<Declaration> ReadTypes(DiscoveredFile file, Settings settings) =>
        DeclarationReader.ReadTypes(new CodeText(file.Source), settings.Defines);

    private static ParsedFile ParseComponent(DiscoveredFile file, DiscoveredFile? codeBehind, Settings settings, DiagnosticBag diagnostics)
    {
        var source = new CodeText(file.Source);
        var razor = RazorReader.Read(source, settings.Defines);
        var partials = codeBehind is null ? [] : ReadTypes(codeBehind, settings).FindAll(type => type.Is("partial"));
        var attributes = partials.Count == 0 ? razor.Attributes : [.. razor.Attributes, .. partials.SelectMany(type => type.Attributes)];
        var declaresUrls = razor.Pages.Count > 0 || attributes.Any(attribute => attribute.Name == "Route");
        YamlNode? frontMatter = null;
        if (razor.FirstComment is { } comment && (file.KindByName is not null || declaresUrls))
        {
            // Asking the comment for its location would keep an index of the lines of every page.
            var origin = new SourceLocation(file.Path, 1, 1).After(source.Text, comment.Offset);
            frontMatter = FrontMatterBlock.Read(comment.Text, origin, diagnostics, out _);
        }

        source.Release();
        return new ParsedFile(file)
        {
            Razor = razor.FirstComment is null ? razor : razor with { FirstComment = null },
            Types = partials,
            Members = partials.Count == 0 ? razor.Members : [.. razor.Members, .. partials.SelectMany(type => type.Children)],
            Attributes = attributes,
            DeclaresUrls = declaresUrls,
            WrittenFrontMatter = frontMatter,
        };
    }

    private static ParsedFile ParseContent(DiscoveredFile file, DiagnosticBag diagnostics)
    {
        var text = ContentMarks.Clean(file.Source.ReadText());
        var top = new SourceLocation(file.Path, 1, 1);
        var frontMatter = FrontMatterBlock.Read(text, top, diagnostics, out var bodyStart);
        if (bodyStart == 0 && file.Conventions.ReadsJsonFrontMatter)
        {
            frontMatter = JsonFrontMatter.Read(text, top, diagnostics, out bodyStart);
        }

        return new ParsedFile(file)
        {
            WrittenFrontMatter = frontMatter,
            Body = text[bodyStart..],
            BodyLine = top.After(text, bodyStart).Line,
        };
    }
}
