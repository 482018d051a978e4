using ColorCode;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>A language for ColorCode's compiler. Its rules are made only when a block needs them.</summary>
/// <param name="name">What the docs call it.</param>
/// <param name="aliases">What a fence may call it, in lower case and with spaces between.</param>
internal sealed class CodeLanguage(string name, string aliases, Func<IList<LanguageRule>> rules) : ILanguage
{
    private readonly Lazy<IList<LanguageRule>> lazyRules = new(rules);

    public string Name => name;

    public string[] Aliases { get; } = aliases.Split(' ');

    public string Id => Aliases[0];

    public IList<LanguageRule> Rules => lazyRules.Value;

    string ILanguage.CssClassName => Id;

    string? ILanguage.FirstLinePattern => null;

    bool ILanguage.HasAlias(string lang) => Aliases.Contains(lang);
}
