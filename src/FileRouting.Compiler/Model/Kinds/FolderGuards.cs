namespace FileRouting.Compiler.Model;

/// <summary>Finds the guard files that cover a file.</summary>
internal sealed class FolderGuards<TFile>
    where TFile : ClassifiedFile
{
    private readonly GuardInheritance<TFile> guards = new();

    public FolderGuards(FileList<TFile> files)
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
    public IReadOnlyList<TFile> Covering(DiscoveredFile file) => file.Folder is null ? [] : guards.Covering(file.Folder.Key);
}
