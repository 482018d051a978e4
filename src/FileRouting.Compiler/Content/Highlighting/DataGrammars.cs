using ColorCode;
using ColorCode.Common;
using static FileRouting.Compiler.Content.Highlighting.Rules;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>Settings, data and patches. A key is a <c>keyword</c>, which every app's style sheet colours.</summary>
internal static class DataGrammars
{
    /// <summary>The first thing on a line of YAML, after any dashes of lists.</summary>
    private const string YamlLineStart = @"(?=\S)(?<=^(?>[ \t]*)(?:-(?>[ \t]+)){0,8})";

    /// <summary>After a key's colon or a list's dash, and any anchor or tag.</summary>
    private const string YamlValueStart = @"(?=\S)(?<=(?::|(?<!\S)-|[ \t][&!][^\s&]{1,99})(?>[ \t]+))";

    /// <summary>The rest of a line of YAML, up to any comment.</summary>
    private const string YamlRest = @"(?>(?:\S+|(?>[ \t]+)(?=[^\s#]))*)";

    private const string YamlValueEnd = @"(?=(?>[ \t]*)(?:$|(?<!\S)#))";

    public static LanguageRule[] Json() =>
        [
            Any(ScopeName.Comment, @"(?<![:\w/])//.*", @"(?<![\w*.])" + BlockComment),
            // A key is a string too, for style sheets that have no rule for jsonKey.
            Groups($@"(({DoubleQuoted}))(?=[ \t]*:)", ScopeName.String, ScopeName.JsonKey),
            Any(ScopeName.String, DoubleQuoted, SingleQuoted),
            Whole(@"(?<![\w.-])(?>[\w.-]+)(?=:\s)", ScopeName.JsonKey),
            Words("true false null", ScopeName.Keyword),
            Whole(@"(?<![\w.-])-?(?>\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.-])", ScopeName.Number),
        ];

    public static LanguageRule[] Yaml() =>
        [
            Whole(HashComment, ScopeName.Comment),
            Whole(@"^(?:---|\.\.\.)(?!\S)", ScopeName.Delimiter),
            Whole(
                YamlLineStart
                    + $@"(?:{DoubleQuoted}|{SingleQuoted}|(?!-\s)[^""'\[{{|>&*!](?>(?:[^\s:]+|:(?=\S)|(?>[ \t]+)(?!#))*))(?=:(?!\S))",
                ScopeName.Keyword
            ),
            // The text after | or > is every line that is indented as far as its first.
            Groups(
                YamlValueStart
                    + @"([|>][-+\d]{0,2})(?>[ \t]*)(#.*)?(?>(?:\n[ \t]*$)*)\n((?<indent>(?> +))(?>.*(?:\n(?:\k<indent>.*|[ \t]*$))*))",
                ScopeName.Delimiter,
                ScopeName.Comment,
                ScopeName.String
            ),
            Whole(YamlValueStart + @"[&*!]\S+", Scopes.Variable),
            Whole(YamlValueStart + $@"(?:{DoubleQuotedLines}|'(?>(?:[^']+|'')*)')", ScopeName.String),
            Whole(YamlValueStart + @"(?>(?i:true|false|null)|~|[-+]?\d[\d_.:-]*)" + YamlValueEnd, ScopeName.Number),
            Whole(YamlValueStart + @"[\[{]" + YamlRest, Scopes.Language("json")),
            Whole(YamlValueStart + @"(?!-\s)" + YamlRest, ScopeName.String),
            Whole(YamlLineStart + $"(?:{DoubleQuoted}|{SingleQuoted})", ScopeName.String),
        ];

    public static LanguageRule[] Toml() =>
        [
            Whole("#.*", ScopeName.Comment),
            Groups(@"^[ \t]*(\[\[?(?>[^\[\],\n]+)\]\]?)(?=[ \t]*(?:#|$))", ScopeName.ClassName),
            Whole(@"(?=[\w""'-])(?<=(?:^|[{,])(?>[ \t]*))(?>(?:[\w.-]+|""[^""\n]*""|'[^'\n]*'){1,32})(?=[ \t]*=)", ScopeName.Keyword),
            Any(ScopeName.String, TripleQuoted, DoubleQuoted, @"'[^'\n]*'"),
            Whole(@"\b(?:true|false|inf|nan)\b|(?<![\w.])[+-]?\d[\w:.+-]*", ScopeName.Number),
        ];

    public static LanguageRule[] Ini() =>
        [
            Groups(@"^[ \t]*([#;].*)", ScopeName.Comment),
            Groups(@"^[ \t]*(\[.*\])", ScopeName.ClassName),
            Groups(@"^[ \t]*([^\s=](?>(?:[^\s=]+|(?>[ \t]+)(?!=))*))[ \t]*=[ \t]*(.*)", ScopeName.Keyword, ScopeName.String),
        ];

    public static LanguageRule[] Diff() =>
        [
            Whole(@"^(?:diff |index |--- .*\n\+\+\+ ).*", ScopeName.Comment),
            Whole("^@@.*", ScopeName.Keyword),
            Whole(@"^\+.*", Scopes.Inserted),
            Whole("^-.*", Scopes.Deleted),
        ];
}
