using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Migration;

/// <summary>Gives a moved file a <c>using</c> for what it saw from its old place: its old imports, and the namespaces that were around it.</summary>
internal static class CarriedUsings
{
    /// <param name="files">The snapshot after the move.</param>
    /// <param name="path">The file's new path.</param>
    /// <param name="before">Its old scope.</param>
    /// <param name="after">Its new scope.</param>
    /// <param name="symbols">The app's types after the move.</param>
    /// <param name="lostImports">The <c>@using</c> directives, of any form, that its imports no longer have.</param>
    public static Snapshot Add(Snapshot files, string path, Scope before, Scope after, Symbols symbols, IEnumerable<string> lostImports)
    {
        var used = SourceCode.Of(files, path).Uses.Select(use => use.Parts[0]).ToHashSet();

        // A static class may have extension methods, which are used with no mention of it.
        var needed = symbols.Declared.Where(type =>
            type.IsStatic || used.Contains(type.Name) || used.Contains(type.Name.Replace("Attribute", ""))
        );
        var lostNamespaces = before.Enclosing.Intersect(needed.Select(type => type.Namespace));
        var lost = before.Usings.Concat(lostNamespaces).Except(after.Enclosing.Concat(after.Usings));
        var aliasesAndStatics = lostImports.Where(value => value.Contains(' ') || value.Contains('='));
        return Usings.Add(files, path, lost.Concat(aliasesAndStatics));
    }
}
