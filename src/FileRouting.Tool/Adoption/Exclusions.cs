using FileRouting.Compiler.Model;
using FileRouting.Patterns;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Adoption;

/// <summary>Finds the files that mean nothing to a stock app and would to FileRouting, such as a plain component among the pages.</summary>
internal static class Exclusions
{
    /// <summary>Paths from the project's folder.</summary>
    /// <exception cref="ManualStepException">One of them cannot be excluded.</exception>
    public static List<string> Needed(Project project)
    {
        var isRemoved = project.File.Removed();
        var needed = project
            .Tree.Files.Where(file => !file.Discovered.IsExcluded && (WouldCount(file) || (file.Kind is not null && isRemoved(file.Path))))
            .ToList();
        if (needed.Find(file => file is { Kind: FileKind.Guard, IsMisspeltGuard: false }) is { } guard)
        {
            throw new ManualStepException(
                project.File.Locate(guard.Path),
                "A file of this name guards its folder, and cannot be excluded. Rename it."
            );
        }

        return needed.ConvertAll(file => file.Path);
    }

    /// <summary>A generic component is never a page, but the build would warn of it. A linked file goes with the page that links to it.</summary>
    private static bool WouldCount(TreeFile file) =>
        !file.Parsed.DeclaresUrls
        && (file.Kind is not (null or FileKind.Asset) || file is { Discovered.KindByName: not null, Parsed.Razor.TypeParameter: not null });
}
