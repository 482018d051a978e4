namespace FileRouting.Compiler.Docs;

/// <summary>The conventions of the Docs style, for a folder that was written for Docusaurus, Hugo, Jekyll, MkDocs or the like.</summary>
internal sealed class DocsConventions : RootConventions
{
    private static readonly DocsConventions Instance = new();

    public override MarkdownDialect Dialect => MarkdownDialect.Docs;

    /// <summary>Other tools build a folder in which URLs collide, and an error would be in files that the app may not own.</summary>
    public override bool HasFallbackUrls => true;

    public override bool OrdersFoldersByNumber => true;

    public override bool ReadsJsonFrontMatter => true;

    /// <summary>The step of the model that follows what DocFX says about other pages. It needs every page's URL, and comes before the links.</summary>
    public static FileList<TreeFile> ConnectPages(FileList<TreeFile> files, IProject project, DiagnosticBag diagnostics) =>
        files.Any(file => file.Discovered.Conventions is DocsConventions)
            ? CrossReferences.Resolve(TablesOfContents.Apply(files, project, diagnostics))
            : files;

    public static RootConventions OrDefault(NameStyle style) => style is DocsStyle ? Instance : Default;

    public override RootNames NamesOf(IEnumerable<DiscoveredFile> files, NameStyle style) =>
        new DocsNames(files.Where(file => !file.IsExcluded), style);

    /// <summary>Docusaurus reads a <c>.md</c> file as MDX too.</summary>
    public override bool MayBeMdx(string markdown) => markdown.Contains("import ") || markdown.Contains(MdxReader.Wrapper);

    public override string ReplaceImportedTags(string html, IReadOnlyCollection<string> imported) =>
        ThemeComponents.Replace(html, imported);

    public override YamlNode? ReadFrontMatter(YamlNode? written, bool isPage, NamePrefix? prefix) =>
        DocsKeys.Translate(written, isPage, prefix);

    /// <summary>The folder was written as a whole site, wherever it is mounted.</summary>
    public override UrlPattern SiteUrl(TreeRoot? root) => root!.Folder!.Url;

    public override string? WhyUnusableUrl(string url) =>
        ("/" + url).Contains("/:") ? "it has a placeholder of another tool. Write the URL in full." : null;

    public override bool IsFallbackPage(DiscoveredFile file) => file.IsNamed("README");

    public override IEnumerable<LinkCandidate> LinkCandidates(DiscoveredFile page, string link, UrlPattern baseUrl, UrlPattern? mainUrl) =>
        DocsLinks.Candidates(page, link, baseUrl, mainUrl);

    public override ForeignMarker[] ForeignMarkers(FileFormat format) => DocsForeignSyntax.Markers;

    public override ForeignLink? FindForeignLink(string html) => DocsForeignSyntax.FindLink(html);

    public override void CheckSkippedFile(DiscoveredFile file, DiagnosticBag diagnostics) { }
}
