using ColorCode;
using ColorCode.Common;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>
/// The parts that our grammars share. ColorCode joins a language's rules into one pattern, in which the earliest match wins,
/// and then the first rule. So a backreference needs a named group, and a parenthesis is escaped even in a character class.
/// A rule must not read far, fail, and read the same text again from the next character: it is anchored, or it stops at its
/// own opening mark, or it takes what is never closed up to the end.
/// </summary>
internal static class Rules
{
    /// <summary>A string that closes on its own line.</summary>
    public const string DoubleQuoted = @"(?<!\\)""(?>(?:[^""\\\n]+|\\[\s\S])*)""";

    /// <inheritdoc cref="DoubleQuoted"/>
    public const string SingleQuoted = @"(?<!\\)'(?>(?:[^'\\\n]+|\\[\s\S])*)'";

    public const string DoubleQuotedLines = @"(?<!\\)""(?>(?:[^""\\]+|\\[\s\S])*)""";
    public const string TripleQuoted = @"""{3}[\s\S]*?(?:""{3}|\z)|'{3}[\s\S]*?(?:'{3}|\z)";
    public const string BlockComment = @"/\*[\s\S]*?(?:\*/|\z)";

    /// <summary>A <c>#</c> that starts a word, and the rest of its line.</summary>
    public const string HashComment = @"(?<!\S)#.*";

    /// <summary>What follows <c>&lt;&lt;</c>. Its group is the text, down to the line that repeats the name.</summary>
    public const string HereDocument = @"['""]?(?<end>(?>[A-Z_]\w{0,63}))['""]?.*\n?([\s\S]*?(?:^[ \t]*\k<end>$|\z))";

    public static LanguageRule Number => Whole(@"\b(?:0[xXbBoO]\w+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?\w*)", ScopeName.Number);

    /// <summary>Gives a scope to all that any of the patterns match.</summary>
    public static LanguageRule Any(string scope, params string[] patterns) => Whole(string.Join("|", patterns), scope);

    public static LanguageRule Whole(string pattern, string scope) => new(pattern, new Dictionary<int, string> { [0] = scope });

    /// <summary>Keeps later rules away from what the pattern matches.</summary>
    public static LanguageRule Plain(string pattern) => new(pattern, new Dictionary<int, string?> { [0] = null });

    /// <summary>Gives a scope to each numbered group of the pattern, in order.</summary>
    public static LanguageRule Groups(string pattern, params string[] scopes) =>
        new(pattern, Enumerable.Range(1, scopes.Length).ToDictionary(group => group, group => scopes[group - 1]));

    /// <summary>Whole words, except as the name of a member, as in <c>item.type</c>.</summary>
    public static LanguageRule Words(string words, string scope) => Whole($@"\b(?<!\$|[^.]\.){OneOf(words)}\b", scope);

    /// <summary>A pattern for any of the words, which have spaces between them.</summary>
    public static string OneOf(string words) => $"(?:{words.Replace(' ', '|')})";
}
