using FileRouting.Patterns;

namespace FileRouting.Tasks.Scanning.Names;

/// <summary>Every file is a route, as in Nuxt and Astro.</summary>
internal sealed class FilesStyle(NameGrammar grammar) : NameStyle(grammar)
{
    public override Reading ReadFile(string stem, FileFormat format)
    {
        if (stem[0] == '_' || stem == "404")
        {
            return new Reading(Special(stem == "404" ? stem : stem[1..], format));
        }

        if (IsModal(stem, format))
        {
            return new Reading(FileKind.Modal, Grammar.Read(stem[1..]));
        }

        var name = format == FileFormat.CSharp ? EndpointName(stem) : stem;
        var kind = format == FileFormat.CSharp ? FileKind.Endpoint : FileKind.Page;
        return name is null ? new Reading(null) : Is(name, "index") ? new Reading(kind) : new Reading(kind, Grammar.Read(name));
    }
}
