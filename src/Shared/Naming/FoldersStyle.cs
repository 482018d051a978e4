namespace FileRouting.Patterns;

/// <summary>Folders make the URL and only <c>Page</c> and <c>Route</c> answer it, as in Next.js and SvelteKit.</summary>
internal sealed class FoldersStyle(NameGrammar grammar) : NameStyle(grammar)
{
    public override string SpecialPrefix => "";

    public override NameReading ReadFile(string stem, FileFormat format)
    {
        if (IsModal(stem, format))
        {
            return new NameReading(FileKind.Modal, Grammar.Read(stem[1..]));
        }

        if (format == FileFormat.CSharp && Is(stem, "route"))
        {
            return new NameReading(FileKind.Endpoint);
        }

        if (format is not (FileFormat.CSharp or FileFormat.Html) && Is(stem, "page"))
        {
            return new NameReading(FileKind.Page);
        }

        return new NameReading(SpecialFiles.KindOf(stem[0] == '_' ? stem[1..] : stem, format));
    }

    protected override IEnumerable<string> Spellings(UrlPattern url, FileKind kind) =>
        WriteDirectories(url).Select(directories => directories + (kind == FileKind.Endpoint ? "Route.cs" : "Page.razor"));
}
