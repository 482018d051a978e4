namespace FileRouting.Compiler.Content;

/// <summary>A page's HTML, with its links as they were written.</summary>
/// <param name="Html">The body.</param>
/// <param name="Headings">A JSON array of <c>[level, id, text]</c>, on one line.</param>
/// <param name="Title">The first top-level heading, or empty.</param>
internal sealed record ConvertedHtml(string Html, string Headings, string Title)
{
    /// <summary>A code block took too long to highlight, and is plain. Another try may do better.</summary>
    public bool RanOutOfTime { get; init; }
}

/// <summary>A file, with its Markdown turned into HTML.</summary>
/// <param name="Parsed">What its text says.</param>
/// <param name="Page">Null for a file that is not content, and for one that is past a limit.</param>
/// <param name="Mdx">Set for an <c>.mdx</c> file, and for a <c>.md</c> file that is read as one.</param>
internal sealed record ConvertedFile(ParsedFile Parsed, ConvertedHtml? Page = null, MdxPage? Mdx = null);
