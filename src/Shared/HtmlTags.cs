namespace FileRouting.Patterns;

/// <summary>An attribute of a tag. Its value is as written, and null when it has none. Its quote is zero for a value without quotes.</summary>
internal sealed record HtmlAttribute(string Name, string? Value, int ValueStart, char Quote);

/// <summary>A start or end tag, from its <c>&lt;</c> to just after its <c>&gt;</c>.</summary>
internal sealed record HtmlTag(string Name, int Start, int End, bool IsEnd, bool ClosesItself, IReadOnlyList<HtmlAttribute> Attributes)
{
    private const string VoidElements = " area base br col embed hr img input link meta source track wbr ";

    /// <summary>Whether it is an element of HTML that has no end tag.</summary>
    public bool IsVoid => IsAnyOf(VoidElements);

    /// <summary>Whether what it holds is not markup.</summary>
    public bool HoldsRawText => IsAnyOf(" script style textarea ");

    /// <summary>Takes names in lower case, each with a space before and after it.</summary>
    public bool IsAnyOf(string names) => names.Contains(" " + Name.ToLowerInvariant() + " ");

    /// <summary>Takes a name in any letter case.</summary>
    public HtmlAttribute? Find(string name) =>
        Attributes.FirstOrDefault(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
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
                at = NextMarkupAfter(html, tag);
            }
            else
            {
                yield break;
            }
        }
    }

    /// <summary>What is inside a script, a style or a text area is not markup.</summary>
    private static int NextMarkupAfter(string html, HtmlTag tag)
    {
        if (tag.IsEnd || !tag.HoldsRawText)
        {
            return tag.End;
        }

        // With a capital, it may be a component such as <TextArea />, which has no end tag.
        var isComponent = tag.ClosesItself && char.IsUpper(tag.Name[0]);
        var close = isComponent ? tag.End : html.IndexOf("</" + tag.Name, tag.End, StringComparison.OrdinalIgnoreCase);
        return close < 0 ? html.Length : close;
    }

    /// <summary>Null when the text ends inside the tag.</summary>
    private static HtmlTag? Read(string html, int start)
    {
        var isEnd = html[start + 1] == '/';
        var at = start + (isEnd ? 2 : 1);
        var name = ReadWord(html, ref at, "/>");
        var attributes = new List<HtmlAttribute>();
        var closesItself = false;
        while (at < html.Length && html[at] != '>')
        {
            closesItself = html[at] == '/';
            if (html[at] is '/' or '=' || char.IsWhiteSpace(html[at]))
            {
                at++;
            }
            else
            {
                attributes.Add(ReadAttribute(html, ref at));
            }
        }

        return at < html.Length ? new HtmlTag(name, start, at + 1, isEnd, closesItself, attributes) : null;
    }

    private static HtmlAttribute ReadAttribute(string html, ref int at)
    {
        var name = ReadWord(html, ref at, "/>=");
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
            return new HtmlAttribute(name, ReadWord(html, ref at, ">"), start, '\0');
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

    private static string ReadWord(string html, ref int at, string stops)
    {
        var start = at;
        while (at < html.Length && !char.IsWhiteSpace(html[at]) && stops.IndexOf(html[at]) < 0)
        {
            at++;
        }

        return html[start..at];
    }
}
