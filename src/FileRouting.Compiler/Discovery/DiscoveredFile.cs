namespace FileRouting.Compiler.Discovery;

/// <summary>A file, with what its path says. The record of each later stage holds the record of the stage before.</summary>
/// <param name="Source">Its path and its bytes.</param>
/// <param name="Index">Its position in the <see cref="FileList{T}"/> of every stage.</param>
internal sealed record DiscoveredFile(SourceFile Source, int Index)
{
    /// <summary>The innermost root that holds it. Null when the setting of that root is wrong.</summary>
    public TreeRoot? Root { get; init; }

    /// <summary>The folder that its path puts it in. Null in the layouts folder.</summary>
    public TreeFolder? FolderByName { get; init; }

    /// <summary>The folder that its directory stands for, before its own name is read.</summary>
    public TreeFolder? DirectoryFolder { get; init; }

    /// <summary>Null when the style was not asked, as for an image or a file of the layouts folder.</summary>
    public NameReading? Reading { get; init; }

    /// <summary>The kind that its name suggests. Its text and its neighbours can overrule that.</summary>
    public FileKind? KindByName { get; init; }

    /// <summary>For a <c>.load.cs</c> file, the kind that the name of its component suggests.</summary>
    public FileKind? KindLoaded { get; init; }

    /// <summary>Why it is left alone if it is, for the detailed log.</summary>
    public string SkipReason { get; init; } = "its name is not a route's";

    /// <summary>Its path without a locale's folder or suffix. That is what gives it its folder and its kind.</summary>
    public SourceFile Neutral { get; init; } = Source;

    /// <summary>Null for a file of the first locale, and in a project with none.</summary>
    public string? Locale { get; init; }

    public bool IsExcluded { get; init; }

    /// <summary>C# of the Docs style that is only there to be read, and is taken out of the build.</summary>
    public bool IsSample { get; init; }

    /// <summary>A second entry for a guard file. A folder that is mounted at another URL keeps the guards that are above it on disk, through such copies.</summary>
    public bool IsGuardCopiedToMount { get; init; }

    /// <summary>The path that Razor should see. It differs for a folder outside the project.</summary>
    public string ProjectPath { get; init; } = Source.Path;

    public string ProjectDirectory => ProjectPath == Path ? Source.Directory : RelativePaths.DirectoryOf(ProjectPath);

    public string Path => Source.Path;

    public RootConventions Conventions => Root?.Conventions ?? RootConventions.Default;

    /// <summary>Whether its path names a locale other than the first, as <c>fr/about.md</c> does. Its original is found later, if it has one.</summary>
    public bool IsNamedAsTranslation => Locale is not null;

    /// <summary>Makes a dictionary key that only files of this one's locale share, so that a file never collides with its own translation.</summary>
    public string ScopedKey(string key) => Locale is null ? key : Locale + "\0" + key;

    public bool IsNamed(string stem) => Neutral.Stem.Equals(stem, StringComparison.OrdinalIgnoreCase);
}
