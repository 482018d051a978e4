namespace FileRouting.Compiler.Model;

/// <summary>Finds the guard files that cover a file.</summary>
internal sealed class FolderGuards
{
    private readonly GuardInheritance<TreeFile> guards = new();

    public FolderGuards(FileList<TreeFile> files)
    {
        foreach (var file in files)
        {
            if (file is { Kind: FileKind.Guard, Folder: { } folder })
            {
                guards.Add(folder.Key, file);
            }
        }
    }

    /// <summary>Outermost first.</summary>
    public IReadOnlyList<TreeFile> Covering(TreeFile file) => file.Folder is null ? [] : guards.Covering(file.Folder.Key);
}
