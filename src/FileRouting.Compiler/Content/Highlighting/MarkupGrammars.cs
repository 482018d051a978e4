using ColorCode;
using ColorCode.Common;
using static FileRouting.Compiler.Content.Highlighting.Rules;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>
/// HTML, the languages that mix code into it, and CSS. The classes are those of ColorCode's HTML and CSS, whose patterns
/// can take exponential time on a tag or a rule that they do not know.
/// </summary>
internal static class MarkupGrammars
{
    public const string TemplateTagId = "{template-tag}";

    /// <summary><c>{{ value }}</c> or <c>{% statement %}</c>.</summary>
    private const string TemplateCode = @"\{(?:\{\{?|%)(?>(?:[^{}%]+|%(?!\})|\{[^{}%]*\})*)(?:%\}|\}{2,3})?";

    /// <summary>An opening parenthesis, and all up to the one that closes it.</summary>
    private const string Parentheses = @"\((?>(?:[^\(\)]+|(?<depth>\()|(?<-depth>\)))*)\)?";

    /// <summary>An opening brace, and all up to the one that closes it.</summary>
    private const string Braces = @"\{(?>(?:[^{}""]+|" + DoubleQuoted + @"|""|(?<depth>\{)|(?<-depth>\}))*)\}?";

    /// <summary>An <c>@</c> that is not in an e-mail address.</summary>
    private const string Transition = @"(?<![\w@])@";

    private const string RazorExpression = Transition + @"(?:await )?(?=[A-Za-z_\(])(?>(?:\w+|\??\.(?=\w)|" + Parentheses + ")+)";

    public static LanguageRule[] Html() => Markup(code: "(?!)", Scopes.Variable);

    public static LanguageRule[] Template() =>
        [
            Any(ScopeName.Comment, @"\{#[\s\S]*?(?:#\}|\z)", @"\{\{![\s\S]*?(?:\}\}|\z)"),
            Whole(TemplateCode, Scopes.Language(TemplateTagId)),
            .. Markup(TemplateCode, Scopes.Language(TemplateTagId)),
        ];

    public static LanguageRule[] TemplateTag() =>
        [
            Groups(@"\A(\{%[-+]?|\{\{[#/^>])\s*(\w*)", ScopeName.PreprocessorKeyword, ScopeName.Keyword),
            Whole(@"\A\{+-?|-?(?:%\}|\}{2,3})\z", ScopeName.PreprocessorKeyword),
            Any(ScopeName.String, DoubleQuoted, SingleQuoted),
            Words("and as contains else false if in is not or true with", ScopeName.Keyword),
            Groups(@"\|[ \t]*(\w+)", ScopeName.BuiltinFunction),
            Number,
            Whole(@"[A-Za-z_][\w.-]*", Scopes.Variable),
        ];

    public static LanguageRule[] Razor()
    {
        var csharp = Scopes.Language("csharp");
        var directives = OneOf(
            "addTagHelper attribute implements inherits inject layout model namespace page preservewhitespace removeTagHelper "
                + "rendermode section typeparam using"
        );
        return
        [
            Whole(@"@\*[\s\S]*?(?:\*@|\z)", ScopeName.Comment),
            Groups($@"({Transition}(?:code|functions)\b|{Transition}(?=\{{))\s*({Braces})?", ScopeName.Keyword, csharp),
            Groups($@"^[ \t]*(@{directives})(?!\S)(.*)", ScopeName.Keyword, csharp),
            Groups($@"({Transition}{OneOf("do for foreach if lock switch try while")})\b[ \t]*({Parentheses})?", ScopeName.Keyword, csharp),
            Groups($@"({Transition})({Parentheses})", ScopeName.Keyword, csharp),
            Whole(RazorExpression, Scopes.Variable),
            // The lines of C# between the markup of a block such as @if.
            Groups($@"^(?>[ \t}}]*)((?:else if|catch) ?{Parentheses}|(?:else|finally)(?= *(?:\{{|$))|(?:var|case|break)\b.*[;:]$)", csharp),
            .. Markup(RazorExpression, Scopes.Variable),
        ];
    }

    public static LanguageRule[] Css() =>
        [
            Any(ScopeName.Comment, BlockComment, @"(?<!\S)//.*"),
            Groups(@"(@[\w-]+)(?:(?>[ \t]*)(?=[^\s:""'])[^{};""'\n]*)?", ScopeName.Keyword),
            Any(ScopeName.String, DoubleQuoted, SingleQuoted),
            // A name and a colon start a declaration, unless a block follows, as in "a:hover {".
            Groups(
                $@"(?<![\w$-])((?>[\w$-]+))[ \t]*:(?![^\s{{}};]{{1,200}},$)(?>[ \t]*)((?>(?:[^{{}};""'/\n]+|{DoubleQuoted}|{SingleQuoted}|/(?!\*))*))(?!\{{)",
                ScopeName.CssPropertyName,
                ScopeName.CssPropertyValue
            ),
            Whole(@"[^\s{};,/](?>(?:[^\s{};,/]+|(?>[ \t]+)(?=[^\s{};,/]))*)", ScopeName.CssSelector),
        ];

    /// <param name="code">A pattern for the code that a tag may hold.</param>
    /// <param name="codeScope">The scope of that code.</param>
    private static LanguageRule[] Markup(string code, string codeScope)
    {
        var value = $@"""(?>(?:({code})|[^""])*)""?|'[^']*'?|(?!{code})(?:[^\s<>/]|/(?!>))+";
        var attributes = $@"(?>(?:\s+|([^\s""'<>/={{}}]+)|(=)({value})?|({code})|[{{}}])*)";
        string[] tag =
        [
            ScopeName.HtmlTagDelimiter,
            ScopeName.HtmlElementName,
            ScopeName.HtmlAttributeName,
            ScopeName.HtmlOperator,
            ScopeName.HtmlAttributeValue,
            codeScope,
            codeScope,
            ScopeName.HtmlTagDelimiter,
        ];
        return
        [
            Whole(@"<!--[\s\S]*?(?:-->|\z)", ScopeName.HtmlComment),
            Groups(Element("script"), [.. tag, Scopes.Language("javascript")]),
            Groups(Element("style"), [.. tag, Scopes.Language("css")]),
            Groups($@"(<[/!]?)([A-Za-z][\w:.-]*){attributes}(/?>)?", tag),
            Whole(@"&#?\w{1,32};", ScopeName.HtmlEntity),
        ];

        string Element(string name) => $@"(<)((?i:{name}))(?![\w:.-]){attributes}(/?>)?((?<!/>)[\s\S]*?(?=</(?i:{name})|\z))?";
    }
}
