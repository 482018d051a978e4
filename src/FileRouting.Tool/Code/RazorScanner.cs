using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace FileRouting.Tool.Code;

/// <summary>
/// Tells the directives, the tags and the C# of a Razor file from its text. The SDK's own Razor parser is not published as a
/// library. Each method takes an offset, and returns the offset after what it has read.
/// </summary>
internal sealed partial class RazorScanner(string text)
{
    private readonly List<Directive> directives = [];
    private readonly List<Tag> tags = [];
    private readonly List<CodeFragment> code = [];

    /// <exception cref="InsufficientExecutionStackException">Code and markup are nested too deeply.</exception>
    public static RazorDocument Scan(string text)
    {
        var scanner = new RazorScanner(text);
        scanner.ReadMarkup(0, text.Length, oneElement: false);
        return new RazorDocument(scanner.directives, [.. scanner.tags.OrderBy(tag => tag.Start)], scanner.code);
    }

    [GeneratedRegex(@"\G</?([\p{L}_][\w.:-]*)")]
    private static partial Regex TagStart { get; }

    [GeneratedRegex("""\G(@?[^\s=<>/"'@(]+)(\s*=\s*)?""")]
    private static partial Regex AttributeStart { get; }

    [GeneratedRegex(@"\G(await\s+)?\w+")]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"\G([?!]?\.\w+|[?!](?=\[))")]
    private static partial Regex MemberAccess { get; }

    [GeneratedRegex(@"\G\s*(else\s*(if\b|\{)|catch\s*[({]|finally\s*\{)")]
    private static partial Regex NextClause { get; }

    [GeneratedRegex(@"\G[$@]*""|\G'")]
    private static partial Regex LiteralStart { get; }

    [GeneratedRegex("^T([A-Z]|$)")]
    private static partial Regex TypeParameterName { get; }

    private static bool IsVoid(string name) =>
        name
            is "area"
                or "base"
                or "br"
                or "col"
                or "embed"
                or "hr"
                or "img"
                or "input"
                or "link"
                or "meta"
                or "source"
                or "track"
                or "wbr";

    private char At(int at) => at >= 0 && at < text.Length ? text[at] : '\0';

    private bool Has(int at, string expected) => text.AsSpan(at).StartsWith(expected);

    private int Find(string wanted, int at) =>
        text.IndexOf(wanted, Math.Min(at, text.Length), StringComparison.OrdinalIgnoreCase) is >= 0 and var found ? found : text.Length;

    private int After(string wanted, int at) => Math.Min(Find(wanted, at) + wanted.Length, text.Length);

    private int EndOfLine(int at) => text.IndexOfAny(['\r', '\n'], at) is >= 0 and var found ? found : text.Length;

    private int SkipSpace(int at) => text.Length - text.AsSpan(at).TrimStart().Length;

    private int ReadMarkup(int at, int end, bool oneElement)
    {
        var (outerName, depth, textUntil) = ((string?)null, 0, 0);
        while (at < end)
        {
            if (text[at] == '@')
            {
                at = ReadTransition(at);
            }
            else if (at >= textUntil && Has(at, "<!--"))
            {
                textUntil = After("-->", at++);
            }
            else if (at >= textUntil && text[at] == '<' && ReadTag(at) is { } tag)
            {
                at = tag.End;
                var opens = !tag.IsClosing && !tag.IsSelfClosing && !IsVoid(tag.Name);
                if (opens && tag.Name is "script" or "style")
                {
                    textUntil = Find("</" + tag.Name, at);
                }

                if (oneElement && tag.Name == (outerName ??= tag.Name))
                {
                    depth += (opens ? 1 : 0) - (tag.IsClosing ? 1 : 0);
                    if (depth <= 0)
                    {
                        break;
                    }
                }
            }
            else
            {
                at++;
            }
        }

        return at;
    }

    private Tag? ReadTag(int start)
    {
        if (TagStart.Match(text, start) is not { Success: true } opening)
        {
            return null;
        }

        var name = opening.Groups[1].Value;
        var attributes = new List<TagAttribute>();
        var at = start + opening.Length;
        while (at < text.Length && text[at] is not ('>' or '<'))
        {
            if (Has(at, "@*") || Has(at, "@("))
            {
                at = ReadTransition(at);
            }
            else if (AttributeStart.Match(text, at) is { Success: true } attribute)
            {
                attributes.Add(ReadAttribute(attribute, isOfComponent: char.IsUpper(name[0])));
                at = attributes[^1].End;
            }
            else
            {
                at++;
            }
        }

        var end = At(at) == '>' ? at + 1 : at;
        tags.Add(new Tag(name, start, end, attributes) { IsClosing = At(start + 1) == '/', IsSelfClosing = At(at - 1) == '/' });
        return tags[^1];
    }

    private TagAttribute ReadAttribute(Match opening, bool isOfComponent)
    {
        var (name, at) = (opening.Groups[1].Value, opening.Index + opening.Length);
        if (!opening.Groups[2].Success)
        {
            return new TagAttribute(name, "", opening.Index, at);
        }

        var quote = At(at) is '"' or '\'' ? text[at++] : (char?)null;
        var (start, isCode, hasTransition) = (at, name[0] == '@', false);
        while (at < text.Length && (quote is null ? !char.IsWhiteSpace(text[at]) && text[at] != '>' && !Has(at, "/>") : text[at] != quote))
        {
            hasTransition |= text[at] == '@';
            at = text[at] switch
            {
                '@' => ReadTransition(at),
                '(' when isCode => SkipBrackets(at, []),
                _ => at + 1,
            };
        }

        if (!hasTransition && (isCode || isOfComponent))
        {
            var ofParameter = TypeParameterName.IsMatch(name) ? FragmentKind.Type : FragmentKind.ExpressionOrText;
            AddCode(isCode ? FragmentKind.Expression : ofParameter, start, at, []);
        }

        return new TagAttribute(name, text[start..at], opening.Index, quote is null ? at : Math.Min(at + 1, text.Length));
    }

    private int ReadTransition(int at)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (At(at + 1))
        {
            case '@':
                return at + 2;
            case '*':
                return After("*@", at + 2);
            case '(':
                return ReadBrackets(FragmentKind.Expression, at + 1);
            case '{':
                return ReadBrackets(FragmentKind.Statements, at + 1);
        }

        var isInEmailAddress = char.IsLetterOrDigit(At(at - 1));
        if (isInEmailAddress || Word.Match(text, at + 1) is not { Success: true } word)
        {
            return at + 1;
        }

        var end = at + 1 + word.Length;
        var next = SkipSpace(end);
        return word.Value switch
        {
            "code" or "functions" when At(next) == '{' => ReadBrackets(FragmentKind.Members, next),
            "if" or "for" or "foreach" or "await foreach" or "while" or "switch" or "lock" or "using" when At(next) == '(' => ReadStatement(
                at + 1
            ),
            "do" or "try" when At(next) == '{' => ReadStatement(at + 1),
            _ => ReadDirective(word.Value, at, next) ?? ReadImplicitExpression(at + 1, end),
        };
    }

    private int? ReadDirective(string name, int start, int value)
    {
        var isDirective =
            name is "page" or "using" or "namespace" or "layout" or "inherits" or "implements" or "inject" or "attribute"
            || name is "rendermode" or "typeparam" or "preservewhitespace";
        var before = text.AsSpan(0, start).TrimEnd(" \t");
        var startsLine = before is [] or [.., '\r' or '\n'] or [.., '*', '@'];
        if (!isDirective || !startsLine || At(start + 1 + name.Length) is not (' ' or '\t'))
        {
            return null;
        }

        var line = text[value..EndOfLine(value)].Split("@*")[0].TrimEnd();
        var end = name == "attribute" && At(value) == '[' ? Math.Max(SkipBrackets(value, []), value + line.Length) : value + line.Length;
        directives.Add(new Directive(name, text[value..end].TrimEnd(';'), start, end));
        FragmentKind? kind = name switch
        {
            "using" => FragmentKind.Using,
            "layout" or "inherits" or "implements" => FragmentKind.Type,
            "inject" => FragmentKind.Members,
            "attribute" => FragmentKind.Attributes,
            "rendermode" => FragmentKind.Expression,
            _ => null,
        };
        if (kind is not null)
        {
            code.Add(new CodeFragment(kind.Value, value, directives[^1].Value));
        }

        return end;
    }

    private int ReadImplicitExpression(int start, int at)
    {
        var markup = new List<Range>();
        for (var last = -1; at != last; )
        {
            last = at;
            at = At(at) is '(' or '[' ? SkipBrackets(at, markup) : at + MemberAccess.Match(text, at).Length;
        }

        return AddCode(FragmentKind.Expression, start, at, markup);
    }

    /// <summary>An <c>@if</c> or the like, with every <c>else</c>, <c>catch</c> and <c>finally</c> that follows it.</summary>
    private int ReadStatement(int start)
    {
        var (at, markup) = (start, new List<Range>());
        do
        {
            while (at < text.Length && text[at] != '{')
            {
                at = text[at] == '(' ? SkipBrackets(at, markup) : at + 1;
            }

            at = SkipBrackets(at, markup);
        } while (NextClause.IsMatch(text, at));

        var condition = SkipSpace(at);
        if (Has(start, "do") && Has(condition, "while"))
        {
            at = SkipBrackets(Find("(", condition), markup);
        }

        return AddCode(FragmentKind.Statements, start, at, markup);
    }

    private int ReadBrackets(FragmentKind kind, int open)
    {
        var markup = new List<Range>();
        var end = SkipBrackets(open, markup);
        AddCode(kind, open + 1, Math.Max(open + 1, end - 1), markup);
        return end;
    }

    /// <summary>Goes through C# to the partner of a bracket, and reads the markup that it meets, whose spans it adds to the list.</summary>
    private int SkipBrackets(int at, List<Range> markup)
    {
        var (depth, startsStatement) = (0, false);
        while (at < text.Length)
        {
            var (start, c) = (at, text[at]);
            if (char.IsWhiteSpace(c))
            {
                at++;
            }
            else if (Has(at, "//") || Has(at, "/*") || (c == '#' && startsStatement))
            {
                at = Has(at, "/*") ? After("*/", at + 2) : EndOfLine(at);
            }
            else if (c is '"' or '\'' or '$' or '@' && LiteralStart.IsMatch(text, at))
            {
                at += Math.Max(SyntaxFactory.ParseToken(text, at).Span.Length, 1);
                startsStatement = false;
            }
            else if (ReadMarkupInCode(at, startsStatement) is { } end)
            {
                markup.Add(start..(at = end));
            }
            else
            {
                at++;
                startsStatement = c is '{' or '}' or ';' or ':';
                depth += (c is '(' or '[' or '{' ? 1 : 0) - (c is ')' or ']' or '}' ? 1 : 0);
                if (depth <= 0)
                {
                    break;
                }
            }
        }

        return at;
    }

    /// <summary>Null when the C# goes on.</summary>
    private int? ReadMarkupInCode(int at, bool startsStatement) =>
        (text[at], At(at + 1)) switch
        {
            ('@', '<') => ReadMarkup(at + 1, text.Length, oneElement: true),
            ('@', ':') => ReadMarkup(at + 2, EndOfLine(at), oneElement: false),
            ('@', var next) when startsStatement || next == '*' => ReadTransition(at),
            ('<', '!') when startsStatement => After("-->", at),
            ('<', _) when startsStatement && TagStart.IsMatch(text, at) => ReadMarkup(at, text.Length, oneElement: true),
            _ => null,
        };

    private int AddCode(FragmentKind kind, int start, int end, List<Range> markup)
    {
        var letters = text.ToCharArray(start, end - start);
        foreach (var span in markup)
        {
            letters.AsSpan((span.Start.Value - start)..(Math.Min(span.End.Value, end) - start)).Fill(' ');
        }

        code.Add(new CodeFragment(kind, start, new string(letters)));
        return end;
    }
}
