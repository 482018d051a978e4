namespace FileRouting.Compiler.Content;

/// <summary>An <c>.mdx</c> page without what is not Markdown: Razor's <c>@using</c>, and the code of a page that was written for JavaScript.</summary>
/// <param name="Markdown">What is left, with the content of each element moved to the indentation of its tag.</param>
/// <param name="Usings">The namespaces of its <c>@using</c> lines.</param>
/// <param name="Imported">The names that it imports. A JavaScript component stays a plain tag.</param>
/// <param name="Tags">Its start tags that have a capital, in order.</param>
internal sealed record MdxPage(
    string Markdown,
    IReadOnlyList<string> Usings,
    IReadOnlyCollection<string> Imported,
    IReadOnlyList<MdxTag> Tags
)
{
    public bool HasImports { get; init; }
}

/// <summary>A tag that may be a component.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Location">Where it starts.</param>
/// <param name="DroppedProp">The first of its attributes that was JavaScript, such as <c>count={3}</c>.</param>
internal sealed record MdxTag(string Name, SourceLocation Location, string? DroppedProp);
