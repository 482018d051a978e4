namespace FileRouting.Tasks.Content;

/// <summary>An attribute of a tag. Its value is as written, and null when it has none.</summary>
internal sealed class HtmlAttribute(string name, string? value, int valueStart, char quote)
{
    public readonly string Name = name;
    public readonly string? Value = value;
    public readonly int ValueStart = valueStart;

    /// <summary>Zero for a value without quotes.</summary>
    public readonly char Quote = quote;
}

/// <summary>A start or end tag, from its <c>&lt;</c> to just after its <c>&gt;</c>.</summary>
internal sealed class HtmlTag
{
    public readonly List<HtmlAttribute> Attributes = [];
    public string Name = "";
    public int Start;
    public int End;
    public bool IsEnd;
    public bool ClosesItself;
}

/// <summary>Finds the tags of an HTML fragment, past comments, scripts and styles. It accepts any input.</summary>
internal static class HtmlTags
{
    public static IEnumerable<HtmlTag> Find(string html)
    {
        for (var at = html.IndexOf('<'); at >= 0 && at + 2 < html.Length; at = at < html.Length ? html.IndexOf('<', at) : -1)
        {
            if (string.CompareOrdinal(html, at, "<!--", 0, 4) == 0)
            {
                at = html.IndexOf("-->", at + 2, StringComparison.Ordinal) is >= 0 and var end ? end : html.Length;
            }
            else if (html[at + (html[at + 1] == '/' ? 2 : 1)] is not ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z')))
            {
                at++;
            }
            else if (Read(html, at) is { } tag)
            {
                yield return tag;
                at = !tag.IsEnd && tag.Name is "script" or "style" or "textarea"
                    ? html.IndexOf("</" + tag.Name, tag.End, StringComparison.OrdinalIgnoreCase) is >= 0 and var close ? close : html.Length
                    : tag.End;
            }
            else
            {
                yield break;
            }
        }
    }

    /// <summary>Null when the text ends inside the tag.</summary>
    private static HtmlTag? Read(string html, int start)
    {
        var tag = new HtmlTag { Start = start, IsEnd = html[start + 1] == '/' };
        var at = start + (tag.IsEnd ? 2 : 1);
        tag.Name = Run(html, ref at, "/>");
        while (at < html.Length && html[at] != '>')
        {
            tag.ClosesItself = html[at] == '/';
            if (html[at] is '/' or '=' || char.IsWhiteSpace(html[at]))
            {
                at++;
            }
            else
            {
                tag.Attributes.Add(ReadAttribute(html, ref at));
            }
        }

        tag.End = at + 1;
        return at < html.Length ? tag : null;
    }

    private static HtmlAttribute ReadAttribute(string html, ref int at)
    {
        var name = Run(html, ref at, "/>=");
        SkipSpace(html, ref at);
        if (at >= html.Length || html[at] != '=')
        {
            return new HtmlAttribute(name, null, at, '\0');
        }

        at++;
        SkipSpace(html, ref at);
        var start = at;
        if (at >= html.Length || html[at] is not ('"' or '\''))
        {
            return new HtmlAttribute(name, Run(html, ref at, ">"), start, '\0');
        }

        var end = html.IndexOf(html[start], start + 1) is >= 0 and var found ? found : html.Length;
        at = Math.Min(end + 1, html.Length);
        return new HtmlAttribute(name, html[(start + 1)..end], start + 1, html[start]);
    }

    private static void SkipSpace(string html, ref int at)
    {
        while (at < html.Length && char.IsWhiteSpace(html[at]))
        {
            at++;
        }
    }

    private static string Run(string html, ref int at, string stops)
    {
        var start = at;
        while (at < html.Length && !char.IsWhiteSpace(html[at]) && stops.IndexOf(html[at]) < 0)
        {
            at++;
        }

        return html[start..at];
    }
}
