using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>Finds the routes that <c>export: false</c> keeps out of a static site: the page or the pages of the layout that has it, and all below.</summary>
internal sealed class ExportExclusions(RouteTable table, List<RouteFile> files)
{
    // The home page lies in the root folder, and would otherwise take the whole site with it.
    private readonly HashSet<Folder> folders =
    [
        .. files
            .Where(file => OptsOut(file) && (file.Kind == FileKind.Layout || file.Folder?.Url.Segments.Length > 0))
            .Select(file => file.Folder)
            .OfType<Folder>(),
    ];

    public bool Covers(RouteFile file)
    {
        if (file.Kind is not (FileKind.Page or FileKind.Endpoint or FileKind.Modal or FileKind.Asset))
        {
            return false;
        }

        for (var folder = file.Folder; folder is not null; folder = folder.Parent)
        {
            if (folders.Contains(folder))
            {
                return true;
            }
        }

        return file.Kind == FileKind.Page && LayoutChain.Of(file, table, table.DefaultLayout).Append(file).Any(OptsOut);
    }

    private static bool OptsOut(RouteFile file) =>
        file.Kind is FileKind.Page or FileKind.Layout && file.FrontMatter[FrontMatterKeys.Export] is false;
}
