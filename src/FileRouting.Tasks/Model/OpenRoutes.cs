using FileRouting.Patterns;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Finds files that look protected by their folder, and that its protection cannot reach.</summary>
internal static class OpenRoutes
{
    public static void Check(TreeModel tree, NamespaceFolders folders)
    {
        foreach (var entry in tree.Entries)
        {
            if (entry is { Kind: FileKind.Page, HasClass: false } && folders.Of(SourceFile.DirectoryOf(entry.ProjectPath)).AuthorizedIn is { } directory && FirstGuard(tree, entry) is null)
            {
                tree.Problems.CannotEnforce(entry.Path, 0,
                    $"The [Authorize] of {(directory + "/_Imports.razor").TrimStart('/')} reaches only components, so this page would be open. Put [Authorize] on a class in a guard file, or make the page .mdx.");
            }

            if (entry is { Kind: null, IsExcluded: false, Place: not null } && MayBeForeign(entry) && FirstGuard(tree, entry) is { } guard && IsForeign(tree, entry))
            {
                tree.Problems.CannotEnforce(entry.Path, 0,
                    $"This file is routed by ASP.NET Core itself, so {guard.Path} would not cover it. Protect it with [Authorize], then list it in FileRoutingExclude or move it.");
            }
        }
    }

    private static Entry? FirstGuard(TreeModel tree, Entry entry) => tree.Above(entry.Place, FileKind.Guard) is [var guard, ..] ? guard : null;

    private static bool MayBeForeign(Entry entry) => entry.File.Name[0] is not ('.' or '~') && (entry.File.Format == FileFormat.CSharp
        ? !entry.Path.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase)
        : entry.File.Name[0] != '_' && entry.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase));

    /// <summary>A Razor Page, or a controller or a component that is a plain class with <c>[Route]</c>.</summary>
    private static bool IsForeign(TreeModel tree, Entry entry) => entry.File.Format == FileFormat.CSharp
        ? DeclarationReader.ReadTypes(new CodeText(entry.File), tree.Settings.Defines).Exists(type => type.Attribute("Route") is not null)
        : tree.Project.ReadText(entry.Path)?.Contains("@page") != false;
}
