namespace FileRouting.Compiler.Discovery;

/// <summary>What every stage may know of the project: its checked settings, and the files outside the tree.</summary>
/// <param name="Settings">The settings, with a usable value in place of any that would break the generated code.</param>
/// <param name="Project">The rest of the project.</param>
/// <param name="Matchers">The named matchers, by their name in any letter case.</param>
/// <param name="Grammar">Reads the names of files, in the project's URL case.</param>
/// <param name="Style">Null when the setting names no style, and so no file can be read.</param>
internal sealed record CompilerOptions(
    Settings Settings,
    IProject Project,
    IReadOnlyDictionary<string, ParameterConstraint> Matchers,
    NameGrammar Grammar,
    NameStyle? Style
)
{
    /// <summary>Reads the names of a URL that a setting or front matter gives. They are already spelt as a URL, so none is split at its capitals.</summary>
    public NameGrammar UrlGrammar => Grammar.WithoutKebabCase();

    /// <summary>A file of the project that may lie outside the tree. It is empty if it cannot be read.</summary>
    public CodeText ReadCode(string path) => new(path, Project.ReadText(path) ?? "");

    public RazorFacts ReadRazor(string path) => RazorReader.Read(ReadCode(path), Settings.Defines);
}
