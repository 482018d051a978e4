using FileRouting.Compiler.Discovery;

namespace FileRouting.Compiler.Model;

/// <summary>The route tree of one project.</summary>
internal sealed class RouteModel(CompilerOptions options, FileList<TreeFile> files, CustomConstraints constraints)
{
    public CompilerOptions Options => options;

    public Settings Settings => options.Settings;

    public FileList<TreeFile> Files => files;

    public CustomConstraints Constraints => constraints;

    public FolderGuards<TreeFile> Guards { get; } = new(files);

    public TreeLayouts Layouts { get; } = new(files);

    /// <summary>Whether pages and front matter may not fit in the C# compiler's 8 million characters of strings, or in a literal each.</summary>
    public bool HasMuchText { get; init; }

    public static RouteModel Empty(CompilerOptions options) => new(options, FileList<TreeFile>.Empty, new CustomConstraints(options));
}
