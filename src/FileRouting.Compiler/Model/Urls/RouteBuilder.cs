namespace FileRouting.Compiler.Model;

/// <summary>Gives each route its URLs: from its name or its <c>@page</c> directives, and then from its front matter.</summary>
internal sealed class RouteBuilder(CustomConstraints constraints, DiagnosticBag diagnostics)
{
    /// <exception cref="PastLimitException">The URLs are too many in all.</exception>
    public FileList<TreeFile> Build(FileList<TreeFile> files, FrontMatterEffects frontMatter)
    {
        var shapes = 0L;
        return files.Map(file =>
        {
            if (file.Kind is null)
            {
                return file;
            }

            var routed = frontMatter.Apply(file with { Urls = OwnUrls(file) });
            foreach (var url in routed.Urls)
            {
                // A URL has one shape for each way to leave out its optional segments.
                Limits.Shapes.Check(shapes += 1 << url.Pattern.CountOptional());
            }

            return routed;
        });
    }

    private static bool CanNameProperty(SegmentPart parameter) =>
        ParameterNames.Pascal(parameter.Text) is [var first, ..] && char.IsLetter(first);

    private static IEnumerable<(string Text, SourceLocation Location)> Templates(TreeFile file)
    {
        foreach (var page in file.Parsed.Razor!.Pages)
        {
            yield return (page.Text, page.Location);
        }

        foreach (var route in file.Parsed.Attributes.Where(attribute => attribute is { Name: "Route", IsLiteral: true }))
        {
            yield return (route.Text!, route.Location.Within(file.Path));
        }
    }

    private List<RouteUrl> OwnUrls(TreeFile file)
    {
        if (file.Folder is not { } folder || !CheckFolder(file, folder))
        {
            return [];
        }

        if (file is { Parsed.DeclaresUrls: true, Kind: FileKind.Page })
        {
            return DeclaredUrls(file);
        }

        return file.IsRoute ? [new RouteUrl(folder.Url, UrlRole.Main, file.Path)] : [];
    }

    private bool CheckFolder(TreeFile file, TreeFolder folder)
    {
        foreach (var fault in folder.Faults)
        {
            diagnostics.BadName(file.Path, fault);
        }

        if (file.Kind == FileKind.Modal && folder.Url.Segments.Length == 0)
        {
            diagnostics.MalformedName(file.Path, file.Source.Stem, "a modal needs a name, as in +Info.");
            return false;
        }

        return UrlChecks.Check(folder.Url, folder.Depth, file.Path, diagnostics) && folder.Faults.Count == 0;
    }

    private List<RouteUrl> DeclaredUrls(TreeFile file)
    {
        var urls = new List<RouteUrl>();
        var templates = Templates(file)
            .SelectMany(template => PageTemplate.Forms(template.Text).Select(form => (form, template.Location)))
            .ToList();
        if (!diagnostics.CheckLimit(file.Path, Limits.UrlsOfFile, templates.Count))
        {
            return urls;
        }

        var known = new HashSet<string>(StringComparer.Ordinal);
        foreach (var (template, location) in templates)
        {
            if (ReadTemplate(template, location) is { } pattern && known.Add(pattern.ToString()))
            {
                urls.Add(new RouteUrl(pattern, urls.Count == 0 ? UrlRole.Main : UrlRole.Alias, location));
            }
        }

        return urls;
    }

    private UrlPattern? ReadTemplate(string template, SourceLocation location)
    {
        if (PageTemplate.Parse(template) is not { } pattern || !pattern.Parameters.All(CanNameProperty))
        {
            diagnostics.MalformedName(location, template, "it is not a route template. Write one such as \"/blog/{slug}\".");
            return null;
        }

        if (constraints.FirstUnknown(pattern) is { } unknown)
        {
            diagnostics.UnknownConstraint(location, unknown);
            return null;
        }

        return UrlChecks.Check(pattern, pattern.Segments.Length, location, diagnostics) ? pattern : null;
    }
}
