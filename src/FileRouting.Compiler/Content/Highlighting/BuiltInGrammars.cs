using ColorCode;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>The grammars that come with ColorCode.</summary>
internal static class BuiltInGrammars
{
    /// <summary>
    /// Loops that can match one text in many ways, so that each line or letter of a comment, fence or string that is never
    /// closed doubles the time. Beside each is a loop that matches the same text, with the same groups, in one way only.
    /// </summary>
    private static readonly (string Ambiguous, string Plain)[] Loops =
    [
        (@"([^*]|[\r\n]|(\*+([^*/]|[\r\n])))*", @"([^*]|(\*+([^*/])))*"),
        (@"([^\-]|[\r\n]|-[^\-])*", @"([^\-]|-[^\-])*"),
        (@"(?:[ \t\r\n]|.)*?", @"[\s\S]*?"),
        (@"(?:[^\t\n\\']+|", @"(?:[^\t\n\\']|"),
        (@"(?:[^\t\n\\""]+|", @"(?:[^\t\n\\""]|"),
        (@"|[^""]+)*", @"|[^""])*"),
    ];

    public static IList<LanguageRule> RulesOf(string id) => [.. Languages.All.First(language => language.Id == id).Rules.Select(Mend)];

    private static LanguageRule Mend(LanguageRule rule) =>
        new(Loops.Aggregate(rule.Regex, (pattern, loop) => pattern.Replace(loop.Ambiguous, loop.Plain)), rule.Captures);
}
