namespace FileRouting.Compiler.Model;

/// <summary>Finds the files that a page's links name.</summary>
internal class FileFinder(FileList<TreeFile> files)
{
    public FileList<TreeFile> Files => files;

    /// <summary>Takes a path from the project's folder.</summary>
    public virtual TreeFile? Find(TreeFile page, string path) => files.Find(path);

    /// <summary>The file that shows when a reader of the page follows a link to the target.</summary>
    public virtual TreeFile ShownFor(TreeFile page, TreeFile target) => target;
}
