namespace FileRouting.Compiler.Discovery;

/// <summary>
/// How the files of one root are read, beyond what its <see cref="NameStyle"/> says of a single name. Each stage asks a file's conventions,
/// and never which style it has. This class has FileRouting's own. <c>Docs/DocsConventions.cs</c> has those of other documentation tools.
/// </summary>
internal class RootConventions
{
    public static readonly RootConventions Default = new();

    public virtual MarkdownDialect Dialect => MarkdownDialect.Plain;

    /// <summary>Whether a redirect, or a page for which <see cref="IsFallbackPage"/> holds, is dropped when its URL is taken. Otherwise that is an error.</summary>
    public virtual bool HasFallbackUrls => false;

    /// <summary>Whether a folder's number, as in <c>02-guides</c>, gives its place among its siblings.</summary>
    public virtual bool OrdersFoldersByNumber => false;

    public virtual bool ReadsJsonFrontMatter => false;

    /// <summary>Takes all the files of the root, since a name's meaning may depend on its neighbours.</summary>
    public virtual RootNames NamesOf(IEnumerable<DiscoveredFile> files, NameStyle style) => new(style);

    /// <summary>Whether a <c>.md</c> page is read as MDX, should it have imports.</summary>
    public virtual bool MayBeMdx(string markdown) => false;

    /// <summary>Turns the JavaScript components that a page imports into HTML, where they are known.</summary>
    public virtual string ReplaceImportedTags(string html, IReadOnlyCollection<string> imported) => html;

    /// <summary>The front matter of a page or a modal, in FileRouting's own keys.</summary>
    public virtual YamlNode? ReadFrontMatter(YamlNode? written, bool isPage, NamePrefix? prefix) => written;

    /// <summary>What a leading slash stands for in a URL of front matter.</summary>
    public virtual UrlPattern SiteUrl(TreeRoot? root) => UrlPattern.Root;

    /// <summary>Null when the root has no objection to a URL of front matter.</summary>
    public virtual string? WhyUnusableUrl(string url) => null;

    public virtual bool IsFallbackPage(DiscoveredFile file) => false;

    /// <summary>Where to look for the target of a page's link, in order, before the usual places.</summary>
    public virtual IEnumerable<LinkCandidate> LinkCandidates(DiscoveredFile page, string link, UrlPattern baseUrl, UrlPattern? mainUrl) =>
        [];

    /// <summary>The syntax of other tools to warn of in a page. In an HTML file, braces are more likely a script's template.</summary>
    public virtual ForeignMarker[] ForeignMarkers(FileFormat format) => format == FileFormat.Html ? [] : ForeignMarker.Default;

    /// <summary>The first link of a page that only another tool could resolve.</summary>
    public virtual ForeignLink? FindForeignLink(string html) => null;

    /// <summary>Takes a file that is no route, and reports it if the Docs style would make it a page.</summary>
    public virtual void CheckSkippedFile(DiscoveredFile file, DiagnosticBag diagnostics)
    {
        if (file.Source.Format != FileFormat.Markdown || FileNames.IsIgnoredFile(file.Source.Name))
        {
            return;
        }

        var style = file.Root!.Style;
        if (file.IsNamed("_index"))
        {
            diagnostics.NeedsDocsStyle(file.Path, style is FoldersStyle ? "page.md" : "index.md");
        }
        else if (FileNames.HasLongMarkdownExtension(file.Source.Name) && style.ReadPath(file.Source.Stem + ".md").Kind is not null)
        {
            diagnostics.NeedsDocsStyle(file.Path, file.Source.Stem + ".md");
        }
    }
}

/// <summary>A place where the target of a link may be: a path from the URL <paramref name="From"/>, or without one the path of a file.</summary>
internal sealed record LinkCandidate(string Path, UrlPattern? From = null);
