namespace FileRouting.Compiler.Model;

/// <summary>Knows which folders have pages below them, and which have an index, in a style that nests pages by their names.</summary>
internal sealed class PageNesting
{
    private readonly HashSet<string> parents = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> indexed = new(StringComparer.OrdinalIgnoreCase);

    public PageNesting(FileList<TreeFile> files)
    {
        foreach (var file in files)
        {
            if (file is { Kind: FileKind.Page or FileKind.NotFound, Folder: { } own })
            {
                Add(file, own);
            }
        }
    }

    public bool HasPagesBelow(TreeFolder folder) => parents.Contains(folder.Key);

    public bool HasIndex(TreeFolder folder) => indexed.Contains(folder.Key);

    private void Add(TreeFile file, TreeFolder own)
    {
        // A page that may be its folder's layout does not lie below that folder. An index does.
        var nearest = file.Discovered.Reading?.MayBeLayout == true ? own.Parent : own;
        for (var folder = nearest; folder is not null; folder = folder.Parent)
        {
            parents.Add(folder.Key);

            // An index may lie in a pathless folder below the layout, which has the same URL.
            if (file.Kind == FileKind.Page && folder.Url == own.Url)
            {
                indexed.Add(folder.Key);
            }
        }
    }
}
