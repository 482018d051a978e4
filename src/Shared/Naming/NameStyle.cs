namespace FileRouting.Patterns;

/// <summary>One way to spell a tree as file names. Every style reads names into the same steps, and writes a name for a URL.</summary>
internal abstract class NameStyle(NameGrammar grammar)
{
    /// <summary>The values of <c>FileRoutingStyle</c>.</summary>
    public static readonly string[] Names = ["Files", "Folders", "Flat", "Docs"];

    /// <summary>What goes before the name of a special file, as in <c>_Layout</c>.</summary>
    public virtual string SpecialPrefix => "_";

    /// <summary>Whether a page becomes the layout of the pages whose names go on from its own.</summary>
    public virtual bool NestsPagesByName => false;

    protected NameGrammar Grammar => grammar;

    /// <summary>Null for a style that does not exist.</summary>
    public static NameStyle? Create(string name, NameGrammar grammar) =>
        name.ToLowerInvariant() switch
        {
            "files" => new FilesStyle(grammar),
            "folders" => new FoldersStyle(grammar),
            "flat" => new FlatStyle(grammar),
            "docs" => new DocsStyle(grammar),
            _ => null,
        };

    /// <summary>For the running app, which does not know the project's matchers. An unknown style is Files.</summary>
    public static NameStyle WithDefaults(string name, bool kebab = true)
    {
        var grammar = new NameGrammar(kebab, new Dictionary<string, ParameterConstraint>());
        return Create(name, grammar) ?? new FilesStyle(grammar);
    }

    /// <summary>Whether a file of this name can be a part of the tree at all.</summary>
    public virtual bool Reads(string fileName) =>
        !FileNames.IsIgnoredFile(fileName) && !FileNames.HasLongMarkdownExtension(fileName) && !Is(fileName, "README.md");

    public NameStep[] ReadDirectory(string name) =>
        FileNames.IsIgnoredFolder(name) ? [NameStep.Group(name, hidden: true)] : ReadDirectoryName(name);

    /// <param name="stem">The file's name without its last extension. It is not empty.</param>
    /// <param name="format">What that extension says.</param>
    public abstract NameReading ReadFile(string stem, FileFormat format);

    /// <summary>Reads a whole path from the pages folder, with forward slashes.</summary>
    public NameReading ReadPath(string path)
    {
        var names = path.Split('/');
        var fileName = names[names.Length - 1];
        if (fileName.Length == 0 || !Reads(fileName))
        {
            return new NameReading(null);
        }

        var reading = ReadFile(FileNames.StemOf(fileName), FileNames.FormatOf(fileName));
        return reading with { Steps = [.. names.Take(names.Length - 1).SelectMany(ReadDirectory), .. reading.Steps] };
    }

    /// <summary>The path, from the pages folder, of a file that answers a URL. Null when no name in this style gives that URL.</summary>
    /// <param name="url">The URL.</param>
    /// <param name="kind">A page, which is then a <c>.razor</c> file, or an endpoint.</param>
    public string? WritePath(UrlPattern url, FileKind kind)
    {
        if (!Array.TrueForAll(url.Segments, NameGrammar.FitsInFileName))
        {
            return null;
        }

        // Reading each spelling back means that a new rule for reading can never make a written name wrong.
        return Spellings(url, kind).FirstOrDefault(path => Answers(ReadPath(path), url, kind));
    }

    protected static bool Is(string name, string keyword) => name.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    protected static bool IsModal(string name, FileFormat format) => name.Length > 1 && name[0] == '+' && format != FileFormat.CSharp;

    protected static string Extension(FileKind kind) => kind == FileKind.Endpoint ? ".route.cs" : ".razor";

    /// <summary>A URL as nested directories, each with a slash after it: as <c>ContactUs/</c>, and then as <c>Contact-us/</c>.</summary>
    protected static string[] WriteDirectories(UrlPattern url) =>
        [
            string.Concat(
                url.Segments.Select(segment => NameGrammar.Write(segment, text => ParameterNames.Pascal(text.ToLowerInvariant())) + "/")
            ),
            string.Concat(url.Segments.Select(segment => NameGrammar.WriteCapitalized(segment) + "/")),
        ];

    protected virtual NameStep[] ReadDirectoryName(string name) =>
        [name[0] == '_' ? NameStep.Group(name, hidden: true) : grammar.Read(name)];

    /// <summary>The paths that may answer a URL, the plainest first.</summary>
    protected abstract IEnumerable<string> Spellings(UrlPattern url, FileKind kind);

    private static bool Answers(NameReading reading, UrlPattern url, FileKind kind)
    {
        if (reading.Kind != kind || Array.Exists(reading.Steps, step => step.IsHidden || step.Fault is not null))
        {
            return false;
        }

        var read = new UrlPattern([.. reading.Steps.Select(step => step.Segment).OfType<Segment>()]);
        return read.ToString().Equals(url.ToString(), StringComparison.OrdinalIgnoreCase);
    }
}
