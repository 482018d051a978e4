using ColorCode;
using ColorCode.Common;
using static FileRouting.Compiler.Content.Highlighting.Rules;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>Commands: in a script, after a prompt, and in a Dockerfile.</summary>
internal static class ShellGrammars
{
    private const string Variable = @"\$(?:\{[^{}\n]*\}|\w+|[@#?*!$])";

    /// <summary>The rest of a line, and the lines that a backslash joins to it.</summary>
    private const string JoinedLines = @"(?>(?:.*\\\n)*.*)";

    /// <summary>On a new line, or after a prompt, a pipe, a word such as <c>then</c>, or <c>NAME=value</c>.</summary>
    private const string CommandStart =
        @"(?=[\w./~])(?<![\w./~-])(?<=(?:(?<!\\\n)^(?:[ \t]*\$(?=[ \t])|\w+=[^\s""'\(]*(?=[ \t]))?|&&|[|;]|\$\("
        + @"|(?:^|[;$])[ \t]*(?:if|then|elif|else|while|until|do|sudo)(?=[ \t]))(?>[ \t]*))";

    public static LanguageRule[] Script() =>
        [
            Whole(HashComment, ScopeName.Comment),
            Groups(@"^[ \t]*(\$) ", Scopes.Prompt),
            Groups(@"(?<!<)<<-? ?" + HereDocument, ScopeName.String),
            Plain(@"\\."),
            Any(ScopeName.String, DoubleQuotedLines, @"(?<!\w)'[^']*'"),
            Any(Scopes.Variable, Variable, @"(?<![^\s;])(?>[A-Za-z_]\w*)(?=\+?=)"),
            Whole(
                CommandStart
                    + OneOf("if then elif else fi for while until do done case esac select function return export local readonly")
                    + @"(?![\w./-])",
                ScopeName.Keyword
            ),
            Whole(@"\bin\b(?<=\b(?:for|case) \S+ in)", ScopeName.Keyword),
            Whole(CommandStart + @"[\w./~-]+", ScopeName.BuiltinFunction),
            Whole(@"(?<!\S)--?[A-Za-z][\w-]*", ScopeName.Attribute),
        ];

    /// <summary>A line with no prompt is output, and stays plain.</summary>
    public static LanguageRule[] Session() =>
        [
            Groups(
                @"^[ \t]*((?:\([\w.-]+\) )?(?:(?>[\w.-]+@[\w.:~/-]+) ?[$#%]|\[[^\]\n]+\][$#]|(?:PS ?)?(?:[A-Z]:\\[^>\n]*)?>|[$#%❯])) "
                    + $"({JoinedLines})",
                Scopes.Prompt,
                Scopes.Language("shell")
            ),
        ];

    public static LanguageRule[] Dockerfile() =>
        [
            Groups(@"^[ \t]*(#.*)", ScopeName.Comment),
            Groups($@"^[ \t]*((?i:RUN))\b({JoinedLines})", ScopeName.Keyword, Scopes.Language("shell")),
            Groups(
                @"^(?<!\\\n)[ \t]*((?i)"
                    + OneOf(
                        "ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL MAINTAINER ONBUILD SHELL STOPSIGNAL USER VOLUME WORKDIR"
                    )
                    + @")\b",
                ScopeName.Keyword
            ),
            Whole(@"(?<= )(?:AS|as)(?= \S+$)", ScopeName.Keyword),
            Any(ScopeName.String, DoubleQuoted, SingleQuoted),
            Whole(Variable, Scopes.Variable),
            Whole(@"(?<!\S)--[a-z][\w-]*", ScopeName.Attribute),
        ];
}
