namespace FileRouting.Compiler.Sources;

/// <summary>The rest of the project, for the few questions that reach outside the tree. Paths are relative to the project.</summary>
internal interface IProject
{
    /// <summary>Null when there is no such file.</summary>
    string? ReadText(string path);

    /// <summary>Every file below a folder whose name ends so, in order.</summary>
    string[] List(string folder, string ending);
}
