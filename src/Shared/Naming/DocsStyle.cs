namespace FileRouting.Patterns;

/// <summary>
/// The Files style, for a folder that was written for another documentation tool. What depends on a name's neighbours,
/// such as whether <c>01-intro.md</c> loses its number, is decided by the build before it asks here.
/// </summary>
internal sealed class DocsStyle(NameGrammar grammar) : FilesStyle(grammar)
{
    private readonly NameGrammar asWritten = grammar.WithoutKebabCase();

    /// <summary>Jekyll's two folders of pages. Any other name with an underscore is private.</summary>
    public static bool IsCollection(string directoryName) => Is(directoryName, "_posts") || Is(directoryName, "_docs");

    public override bool Reads(string fileName) => !FileNames.IsIgnoredFile(fileName);

    protected override NameGrammar GrammarFor(FileFormat format) => format is FileFormat.Markdown or FileFormat.Mdx ? asWritten : Grammar;

    protected override NameStep[] ReadDirectoryName(string name) => base.ReadDirectoryName(IsCollection(name) ? name[1..] : name);
}
