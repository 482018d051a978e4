using ColorCode;
using ColorCode.Common;
using static FileRouting.Compiler.Content.Highlighting.Rules;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>
/// Programming languages. ColorCode has JavaScript, TypeScript and Python too, but knows no template strings or escaped
/// quotes in them, and few of today's keywords.
/// </summary>
internal static class ProgramGrammars
{
    private const string JavaScriptKeywords =
        "as async await break case catch class const continue debugger default delete do else enum export extends false finally "
        + "for from function if implements import in instanceof interface let new null of package private protected public "
        + "return static super switch this throw true try typeof undefined var void while with yield";

    /// <summary>Where a slash cannot divide, it starts a regular expression.</summary>
    private const string RegexLiteral = @"/(?<=[=\(,:!&|?~] ?/)(?![*/>])(?>(?:[^/\\\[\n]|\\.|\[[^\]\n]{0,99}\]){1,200})/[a-z]*";

    private static LanguageRule SlashComments => Any(ScopeName.Comment, "//.*", BlockComment);

    private static LanguageRule TypeNames => Whole(@"\b[A-Z]\w*", ScopeName.ClassName);

    public static LanguageRule[] JavaScript() => Script(JavaScriptKeywords);

    public static LanguageRule[] TypeScript() =>
        Script(
            JavaScriptKeywords
                + " abstract any bigint boolean constructor declare infer is keyof module namespace never number object override "
                + "readonly satisfies string symbol type unknown"
        );

    public static LanguageRule[] Python() =>
        [
            Whole("#.*", ScopeName.Comment),
            Whole($@"(?:\b[bBfFrRtTuU]{{1,2}})?(?:{TripleQuoted}|{DoubleQuoted}|{SingleQuoted})", ScopeName.String),
            Groups(@"^[ \t]*(@[\w.]+)", ScopeName.Attribute),
            Words(
                "False None True and as assert async await break class continue def del elif else except finally for from global "
                    + "if import in is lambda nonlocal not or pass raise return self try while with yield",
                ScopeName.Keyword
            ),
            Groups(@"^[ \t]*(match|case)(?= [^=].*:$)", ScopeName.Keyword),
            Words(
                "abs all any bool bytes dict enumerate filter float getattr hasattr int isinstance len list map max min next open "
                    + "print range repr set setattr sorted str sum super tuple type zip",
                ScopeName.BuiltinFunction
            ),
            Number,
        ];

    public static LanguageRule[] Go() =>
        [
            SlashComments,
            Any(ScopeName.String, DoubleQuoted, SingleQuoted, "`[^`]*`"),
            Words(
                "break case chan const continue default defer else fallthrough false for func go goto if import interface iota map "
                    + "nil package range return select struct switch true type var",
                ScopeName.Keyword
            ),
            Words(
                "any bool byte comparable complex64 complex128 error float32 float64 rune string uintptr u?int(?:8|16|32|64)?",
                ScopeName.ClassName
            ),
            Words("append cap clear close copy delete len make max min new panic recover", ScopeName.BuiltinFunction),
            Number,
        ];

    public static LanguageRule[] Rust() =>
        [
            SlashComments,
            Any(
                ScopeName.String,
                @"\b[bc]?r(?<hashes>#{0,16})""[\s\S]*?(?:""\k<hashes>|\z)",
                DoubleQuotedLines,
                @"'(?:[^'\\\n]|[\uD800-\uDBFF].|\\.[^'\n]{0,8})'"
            ),
            Whole(@"'[A-Za-z_]\w*", ScopeName.TypeVariable),
            Whole(@"#!?\[[^\]\n]*\]?", ScopeName.PreprocessorKeyword),
            Whole(@"\b(?>\w+)!(?!=)", ScopeName.BuiltinFunction),
            Words(
                "as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move mut "
                    + "pub ref return self Self static struct super trait true type unsafe use where while",
                ScopeName.Keyword
            ),
            Words("bool char str f32 f64 [iu](?:8|16|32|64|128|size)", ScopeName.ClassName),
            TypeNames,
            Number,
        ];

    public static LanguageRule[] Ruby() =>
        [
            Any(ScopeName.Comment, "#.*", @"^=begin\b[\s\S]*?(?:^=end\b|\z)"),
            Groups("<<[-~]?" + HereDocument, ScopeName.String),
            Any(
                ScopeName.String,
                @"(?<!\\)""(?>(?:[^""\\#]+|#\{[^{}\n]*\}|#|\\[\s\S])*)""?",
                SingleQuoted,
                @"%[qQwWi](?:\[[^\]]*\]?|\([^\)]*\)?|\{[^}]*\}?)",
                RegexLiteral
            ),
            Any(ScopeName.BuiltinValue, @"(?<![:\w]):[A-Za-z_]\w*[?!]?", @"\b(?>[a-z_]\w*):(?=\s)"),
            Whole(@"(?:@@?|\$)\w+", Scopes.Variable),
            Words(
                "alias and begin break case class def do else elsif end ensure false for if in module next nil not or redo rescue "
                    + "retry return self super then true undef unless until when while yield",
                ScopeName.Keyword
            ),
            Words(
                "attr_accessor attr_reader attr_writer extend gem include lambda private protected puts raise require require_relative",
                ScopeName.BuiltinFunction
            ),
            TypeNames,
            Number,
        ];

    private static LanguageRule[] Script(string keywords) =>
        [
            SlashComments,
            Any(ScopeName.String, DoubleQuoted, SingleQuoted, @"(?<!\\)`(?>(?:[^`\\]+|\\[\s\S])*)`", RegexLiteral),
            Words(keywords, ScopeName.Keyword),
            Number,
        ];
}
