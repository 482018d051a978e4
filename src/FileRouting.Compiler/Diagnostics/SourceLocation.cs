namespace FileRouting.Compiler.Diagnostics;

/// <summary>A place in a file. The line and the column count from 1, and are both 0 for the file as a whole.</summary>
internal sealed record SourceLocation(string File, int Line, int Column)
{
    /// <summary>Where the settings are.</summary>
    public static readonly SourceLocation ProjectFile = "";

    /// <summary>A path alone stands for the whole file.</summary>
    public static implicit operator SourceLocation(string file) => new(file, 0, 0);

    /// <summary>The location of an offset in a text that starts here.</summary>
    public SourceLocation After(string text, int offset)
    {
        var (line, column) = (Line, Column + offset);
        for (var end = text.IndexOf('\n'); end >= 0 && end < offset; end = text.IndexOf('\n', end + 1))
        {
            (line, column) = (line + 1, offset - end);
        }

        return new SourceLocation(File, line, column);
    }

    /// <summary>
    /// This location if it is in the given file, and otherwise that file as a whole. An error must name the file that it
    /// takes out of the tree, even when its cause is in a code-behind or a base class.
    /// </summary>
    public SourceLocation Within(string file) => File == file ? this : file;

    public override string ToString() => Line > 0 ? $"{File}({Line},{Column})" : File;
}
