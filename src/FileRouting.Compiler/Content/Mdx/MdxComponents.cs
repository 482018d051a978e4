namespace FileRouting.Compiler.Content;

/// <summary>What the Razor of an <c>.mdx</c> page needs to know of its tags.</summary>
/// <param name="page">The page.</param>
/// <param name="names">The names of its tags that are Razor components.</param>
/// <param name="fullPath">Its file, as the C# compiler should name it.</param>
internal sealed class MdxComponents(MdxPage page, IReadOnlyCollection<string> names, string fullPath)
{
    private readonly Dictionary<string, Queue<MdxTag>> unwritten = page
        .Tags.GroupBy(tag => tag.Name)
        .ToDictionary(same => same.Key, same => new Queue<MdxTag>(same));

    public IReadOnlyList<string> Usings => page.Usings;

    public string FullPath => fullPath;

    public bool Has(string name) => names.Contains(name);

    /// <summary>Where the next tag of this name stands in the page. HTML keeps no positions from its Markdown, but it keeps their order.</summary>
    public SourceLocation? LocateNext(string name) =>
        unwritten.TryGetValue(name, out var tags) && tags.Count > 0 ? tags.Dequeue().Location : null;
}
