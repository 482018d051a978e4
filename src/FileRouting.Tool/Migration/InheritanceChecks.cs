using FileRouting.Patterns;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Migration;

/// <summary>Checks that a move keeps what a page inherits from its folders: the directives of <c>_Imports.razor</c>, and layouts, guards and other special files.</summary>
internal static class InheritanceChecks
{
    /// <exception cref="UnsafeChangeException">The page would lose one of them, or gain one.</exception>
    public static void CheckImports(Project project, string from, string to)
    {
        // The page's own @layout or @inherits wins over any that it imports. Usings are carried along.
        var own = project.Code(from).Razor!.Directives.Select(directive => directive.Name).Where(name => name is "layout" or "inherits");
        string[] ignored = ["using", "namespace", .. own];
        Compare(Imported(from), Imported(to), to);

        List<string> Imported(string path) =>
            [
                .. from imports in project.ImportsOf(path)
                from directive in project.Code(imports).Razor!.Directives
                where !ignored.Contains(directive.Name)
                select $"@{directive.Name} {directive.Value} of {imports}",
            ];
    }

    /// <exception cref="UnsafeChangeException">The page would lose one of them, or gain one.</exception>
    public static void CheckSpecialFiles(App before, App after, Project project, string from, string to) =>
        Compare(SpecialFilesOver(before, project, from), SpecialFilesOver(after, project, to), to);

    private static void Compare(List<string> before, List<string> after, string to)
    {
        if (before.Except(after).LastOrDefault() is { } lost)
        {
            throw new UnsafeChangeException($"as {to} it would lose {lost}");
        }

        if (after.Except(before).LastOrDefault() is { } gained)
        {
            throw new UnsafeChangeException($"as {to} it would gain {gained}");
        }
    }

    /// <summary>The trees of a server and its clients merge by folder, so a file of one covers the pages of another.</summary>
    private static List<string> SpecialFilesOver(App app, Project project, string path)
    {
        var page = app.Same(project).Tree.Files.Find(project.File.Relative(path));
        var folders = page is { IsPage: true, Folder: { } folder } ? folder.FromRoot() : [];
        return
        [
            .. from owner in app.Projects
            from file in owner.Tree.Files
            where
                file is { Special: not null, Folder: not null }
                && folders.Exists(above => FolderKey.HasGuardsOf(above.Key, file.Folder.Key))
            select owner.File.Locate(file.Path),
        ];
    }
}
