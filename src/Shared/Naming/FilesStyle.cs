namespace FileRouting.Patterns;

/// <summary>Every file is a route, as in Nuxt and Astro.</summary>
internal class FilesStyle(NameGrammar grammar) : NameStyle(grammar)
{
    private const string EndpointSuffix = ".route";

    public override NameReading ReadFile(string stem, FileFormat format)
    {
        if (stem == "404")
        {
            return new NameReading(SpecialFiles.KindOf(stem, format));
        }

        if (stem[0] == '_')
        {
            return new NameReading(SpecialFiles.KindOf(stem[1..], format));
        }

        if (IsModal(stem, format))
        {
            return new NameReading(FileKind.Modal, GrammarFor(format).Read(stem[1..]));
        }

        if (format != FileFormat.CSharp)
        {
            return ReadRoute(FileKind.Page, stem, format);
        }

        var isEndpoint = stem.EndsWith(EndpointSuffix, StringComparison.OrdinalIgnoreCase);
        return isEndpoint ? ReadRoute(FileKind.Endpoint, stem[..^EndpointSuffix.Length], format) : new NameReading(null);
    }

    protected override IEnumerable<string> Spellings(UrlPattern url, FileKind kind)
    {
        foreach (var directories in WriteDirectories(url))
        {
            if (directories.Length > 0)
            {
                yield return directories.TrimEnd('/') + Extension(kind);
            }

            yield return directories + "Index" + Extension(kind);
        }
    }

    protected virtual NameGrammar GrammarFor(FileFormat format) => Grammar;

    private NameReading ReadRoute(FileKind kind, string name, FileFormat format) =>
        Is(name, "index") ? new NameReading(kind) : new NameReading(kind, GrammarFor(format).Read(name));
}
