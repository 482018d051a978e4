namespace FileRouting.Tree;

/// <summary>Finds the routes that <c>export: false</c> keeps out of a static site: the page or the pages of the layout that has it, and all below.</summary>
internal sealed class ExportExclusions(RouteTable table, List<RouteFile> files)
{
    // The home page lies in the root folder, and would otherwise take the whole site with it.
    private readonly HashSet<Folder> folders =
    [
        .. files
            .Where(file => OptsOut(file) && (file is LayoutFile || file.Folder?.Url.Segments.Length > 0))
            .Select(file => file.Folder)
            .OfType<Folder>(),
    ];

    public bool Covers(RouteFile file)
    {
        if (file is not (PageFile or EndpointFile or ModalFile or AssetFile))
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

        return file is PageFile page && table.Layouts.Of(page, table.DefaultLayout).Append(page).Any(OptsOut);
    }

    private static bool OptsOut(RouteFile file) =>
        file is PageFile or LayoutFile && ((ComponentFile)file).FrontMatter[FrontMatterKeys.Export] is false;
}
