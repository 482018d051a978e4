using FileRouting.Patterns;

namespace FileRouting.Tasks.Scanning.Names;

/// <summary>What a file's own name says, given the folder that it is in.</summary>
/// <param name="kind">Null for a file that is no route and nothing special.</param>
/// <param name="steps">The way from the file's directory to the folder that it belongs to. A route belongs to the folder of its own name.</param>
internal sealed class Reading(FileKind? kind, params Step[] steps)
{
    public readonly FileKind? Kind = kind;
    public readonly Step[] Steps = steps;

    /// <summary>In the Flat style, a page that becomes a layout when other pages lie below it.</summary>
    public bool MayBeLayout;

    /// <summary>A pathless layout of the Flat style, whose name could also be a private component's.</summary>
    public bool IsPathless;
}

/// <summary>One spelling of the tree. Each style reads names into the same steps.</summary>
internal abstract class NameStyle(NameGrammar grammar)
{
    protected NameGrammar Grammar => grammar;

    /// <summary>What goes before <c>Layout</c> or <c>Guard</c> in a hint.</summary>
    public virtual string SpecialPrefix => "_";

    /// <summary>Null for a style that does not exist.</summary>
    public static NameStyle? Create(string name, NameGrammar grammar) => name.ToLowerInvariant() switch
    {
        "files" => new FilesStyle(grammar),
        "folders" => new FoldersStyle(grammar),
        "flat" => new FlatStyle(grammar),
        _ => null,
    };

    public virtual Step[] ReadDirectory(string name) => [name[0] == '_' ? Step.Group(name, hidden: true) : grammar.Read(name)];

    /// <param name="stem">The file's name without its last extension.</param>
    /// <param name="format">What that extension says.</param>
    public abstract Reading ReadFile(string stem, FileFormat format);

    /// <summary>The special file of this name, once its underscore is gone. A new special file goes here.</summary>
    protected static FileKind? Special(string name, FileFormat format) => (name.ToLowerInvariant(), format) switch
    {
        ("guard", FileFormat.CSharp) => FileKind.Guard,
        (_, FileFormat.CSharp) => null,
        ("layout", FileFormat.Razor or FileFormat.Html) => FileKind.Layout,
        ("notfound" or "not-found" or "404", _) => FileKind.NotFound,
        ("error", FileFormat.Razor) => FileKind.Error,
        ("loading", FileFormat.Razor) => FileKind.Loading,
        _ => null,
    };

    protected static bool Is(string name, string special) => name.Equals(special, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name before <c>.route</c>, or null for C# that is no endpoint.</summary>
    protected static string? EndpointName(string stem) => stem.EndsWith(".route", StringComparison.OrdinalIgnoreCase) ? stem[..^6] : null;

    protected static bool IsModal(string name, FileFormat format) => name.Length > 1 && name[0] == '+' && format != FileFormat.CSharp;
}
