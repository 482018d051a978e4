using FileRouting.Patterns;

namespace FileRouting.Tasks.Scanning.Names;

/// <summary>Folders make the URL and only <c>Page</c> and <c>Route</c> answer it, as in Next.js and SvelteKit.</summary>
internal sealed class FoldersStyle(NameGrammar grammar) : NameStyle(grammar)
{
    public override string SpecialPrefix => "";

    public override Reading ReadFile(string stem, FileFormat format) =>
        IsModal(stem, format) ? new Reading(FileKind.Modal, Grammar.Read(stem[1..]))
        : format == FileFormat.CSharp && Is(stem, "route") ? new Reading(FileKind.Endpoint)
        : format is not (FileFormat.CSharp or FileFormat.Html) && Is(stem, "page") ? new Reading(FileKind.Page)
        : new Reading(Special(stem[0] == '_' ? stem[1..] : stem, format));
}
