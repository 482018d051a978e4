namespace FileRouting.Compiler.Sources;

/// <summary>The rest of the project, for the few questions that reach outside the tree. Paths are relative to the project.</summary>
internal interface IProject
{
    /// <summary>Null when there is no such file.</summary>
    string? ReadText(string path);

    /// <summary>The same for a path in any letter case, below a folder. Null too when the path has a symbolic link, which could lead anywhere.</summary>
    string? ReadInside(string folder, string path);

    /// <summary>Every file below a folder whose name ends so, in order.</summary>
    string[] List(string folder, string ending);

    /// <summary>The names of the components in these assemblies. Null when they cannot be told.</summary>
    HashSet<string>? ListComponents(IReadOnlyList<string> assemblies);
}
