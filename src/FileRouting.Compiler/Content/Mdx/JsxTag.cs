using System.Text;

namespace FileRouting.Compiler.Content;

/// <summary>A start tag of MDX.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Html">The tag on one line, without the attributes that are JavaScript.</param>
/// <param name="End">The offset after it.</param>
/// <param name="DroppedProp">The name of the first such attribute.</param>
internal sealed record JsxTag(string Name, string Html, int End, string? DroppedProp)
{
    public bool ClosesItself => Html.EndsWith("/>", StringComparison.Ordinal);

    /// <summary>HTML ignores the slash of <c>&lt;iframe /&gt;</c>, and would take the rest of the page for the element's content.</summary>
    public string WithEndTag =>
        ClosesItself && HtmlTags.Find(Html).FirstOrDefault() is { IsVoid: false } ? $"{Html[..^2].TrimEnd()}></{Name}>" : Html;

    /// <summary>Null when what starts at this <c>&lt;</c> is no start tag.</summary>
    public static JsxTag? Read(string text, int start, JavaScriptText script)
    {
        var at = start + 1;
        if (at == text.Length || !char.IsLetter(text[at]))
        {
            return null;
        }

        var name = ReadName(text, ref at);
        var html = new StringBuilder("<").Append(name);
        string? dropped = null;
        var hasRenamedOne = false;
        while (SkipSpace(text, ref at))
        {
            if (text[at] == '>' || script.StartsWith(at, "/>"))
            {
                var end = text.IndexOf('>', at) + 1;
                var isAsWritten = dropped is null && !hasRenamedOne && text.IndexOf('\n', start, end - start) < 0;
                return new JsxTag(
                    name,
                    isAsWritten ? text[start..end] : html.Append(text[at] == '>' ? ">" : " />").ToString(),
                    end,
                    dropped
                );
            }

            var attributeStart = at;
            var attribute = ReadName(text, ref at);
            var hasValue = attribute.Length > 0 && script.StartsWith(at, "=");
            at += hasValue ? 1 : 0;
            var isScript = script.StartsWith(at, "{");
            if (EndOfValue(text, at, hasValue, script) is not { } valueEnd || valueEnd == attributeStart)
            {
                return null;
            }

            at = valueEnd;
            if (isScript)
            {
                dropped ??= attribute;
            }
            else
            {
                var inHtml = char.IsLower(name[0]) ? HtmlNameOf(attribute) : attribute;
                hasRenamedOne |= inHtml != attribute;
                html.Append(' ').Append(inHtml).Append(text, attributeStart + attribute.Length, at - attributeStart - attribute.Length);
            }
        }

        return null;
    }

    /// <summary>Any other name of JSX differs from that of HTML only in its letter case.</summary>
    private static string HtmlNameOf(string attribute) =>
        attribute switch
        {
            "className" => "class",
            "htmlFor" => "for",
            _ => attribute,
        };

    private static int? EndOfValue(string text, int at, bool hasValue, JavaScriptText script)
    {
        if (script.StartsWith(at, "{"))
        {
            return script.EndOfBrackets(at);
        }

        if (hasValue && at < text.Length && text[at] is '"' or '\'')
        {
            return script.After(text[at].ToString(), at + 1);
        }

        while (hasValue && at < text.Length && !char.IsWhiteSpace(text[at]) && text[at] is not ('>' or '<'))
        {
            at++;
        }

        return at;
    }

    private static string ReadName(string text, ref int at)
    {
        var start = at;
        while (at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is '-' or '_' or ':' or '.' or '@'))
        {
            at++;
        }

        return text[start..at];
    }

    /// <summary>False at the end of the text, and at a blank line, since a sentence may have a <c>&lt;</c> too.</summary>
    private static bool SkipSpace(string text, ref int at)
    {
        var lineBreaks = 0;
        for (; at < text.Length && char.IsWhiteSpace(text[at]); at++)
        {
            lineBreaks += text[at] == '\n' ? 1 : 0;
        }

        return at < text.Length && lineBreaks < 2;
    }
}
