namespace FileRouting.Compiler.Syntax;

/// <summary>The text that declarations came from. Its lines are counted only when a location is asked for.</summary>
internal sealed class CodeText(string path, string? text)
{
    private readonly SourceFile? file;
    private List<int>? lineStarts;

    public CodeText(SourceFile file)
        : this(file.Path, null) => this.file = file;

    public string Path => path;

    public string Text => text ??= file!.ReadText();

    /// <summary>Lets go of a file's text once it has been read, since keeping thousands costs more than decoding one again.</summary>
    public void Release()
    {
        if (file is not null)
        {
            text = null;
        }
    }

    public SourceLocation LocationAt(int offset)
    {
        lineStarts ??= FindLineStarts();
        var found = lineStarts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return new SourceLocation(path, line + 1, offset - lineStarts[line] + 1);
    }

    private List<int> FindLineStarts()
    {
        var starts = new List<int> { 0 };
        for (var at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
        {
            starts.Add(at + 1);
        }

        return starts;
    }
}
