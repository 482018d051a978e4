using ColorCode.Common;
using ColorCode.Styling;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>What a rule can call a piece of code, and the CSS class of each. Apps' style sheets rely on the classes.</summary>
internal static class Scopes
{
    // ColorCode has no scope for these four. Each is its own class.
    public const string Variable = "variable";
    public const string Prompt = "prompt";
    public const string Inserted = "inserted";
    public const string Deleted = "deleted";

    private static readonly Dictionary<string, string> Classes = new(
        StyleDictionary.DefaultLight.ToDictionary(style => style.ScopeName, style => style.ReferenceName)
    )
    {
        [Variable] = Variable,
        [Prompt] = Prompt,
        [Inserted] = Inserted,
        [Deleted] = Deleted,
    };

    /// <summary>The scope of a piece that is code in another language.</summary>
    public static string Language(string alias) => ScopeName.LanguagePrefix + alias;

    /// <summary>The language of a scope that <see cref="Language"/> made.</summary>
    public static CodeLanguage? LanguageOf(string scope) =>
        scope.StartsWith(ScopeName.LanguagePrefix, StringComparison.Ordinal)
            ? CodeLanguages.Find(scope[ScopeName.LanguagePrefix.Length..])
            : null;

    /// <summary>Null for a scope that ColorCode's grammars use and its styles leave out.</summary>
    public static string? ClassOf(string scope) => Classes.TryGetValue(scope, out var name) ? name : null;
}
