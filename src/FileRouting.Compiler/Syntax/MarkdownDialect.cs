namespace FileRouting.Compiler.Syntax;

/// <summary>What a page may have beyond the Markdown of every style.</summary>
[Flags]
internal enum MarkdownDialect
{
    Plain = 0,

    /// <summary>Markdown between the tags of an element.</summary>
    Mdx = 1,

    /// <summary>The additions of other documentation tools.</summary>
    Docs = 2,
}

/// <summary>All that the HTML of a page depends on.</summary>
internal sealed record MarkdownText(string Text, MarkdownDialect Dialect);
