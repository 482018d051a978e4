namespace FileRouting.Tool.Files;

/// <summary>The files as the command found them. Paths are relative to one folder, with forward slashes.</summary>
internal interface IFileSource
{
    /// <summary>Null when there is no such file. A path always gives the same array.</summary>
    byte[]? Read(string path);

    /// <summary>Every file below a folder, but for the build's output and the folders of other tools.</summary>
    IReadOnlyList<string> List(string folder);
}
