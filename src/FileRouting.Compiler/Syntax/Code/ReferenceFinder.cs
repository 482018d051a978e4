namespace FileRouting.Compiler.Syntax;

/// <summary>Collects what a component refers to: the URLs that it writes out in full, and the components that it uses as tags.</summary>
internal sealed class ReferenceFinder(CodeText source, IReadOnlyList<string> defines)
{
    private const int MaxTagLength = 2000;
    private const string NavigateTo = "NavigateTo";

    private readonly string text = source.Text;

    public List<RazorText> Links { get; } = [];

    public List<RazorText> Tags { get; } = [];

    /// <summary>The URLs that a C# file gives to <c>NavigateTo</c>.</summary>
    public static List<RazorText> FindNavigations(CodeText source, IReadOnlyList<string> defines)
    {
        var finder = new ReferenceFinder(source, defines);
        finder.ReadCode(0, source.Text.Length);
        return finder.Links;
    }

    /// <summary>Reads the markup between two <c>@</c> signs. A value that ends before the second has no code in it.</summary>
    public void ReadMarkup(int start, int end)
    {
        for (var at = start; at < end && (at = text.IndexOf('=', at, end - at)) >= 0; at++)
        {
            ReadAttribute(at, end);
        }

        for (var at = start; at < end && (at = text.IndexOf('<', at, end - at)) >= 0; at++)
        {
            ReadTag(at, end);
        }
    }

    /// <summary>Finds each <c>NavigateTo</c> whose whole first argument is a plain string.</summary>
    public void ReadCode(int start, int end)
    {
        if (text.IndexOf(NavigateTo, start, end - start, StringComparison.Ordinal) < 0)
        {
            return;
        }

        var tokens = new Lexer(text[start..end], defines).ReadAll();
        for (var i = 0; i + 3 < tokens.Count; i++)
        {
            var (isCall, url) = (tokens[i].Text == NavigateTo && tokens[i + 1].Text == "(", tokens[i + 2]);
            if (isCall && url.IsString && url.Text[0] == '"' && tokens[i + 3].Text is ")" or ",")
            {
                Links.Add(new RazorText(source, start + url.Offset + 1, url.StringValue));
            }
        }
    }

    private void ReadAttribute(int equals, int end)
    {
        var value = equals + 2;
        if (value >= end || text[equals + 1] is not ('"' or '\''))
        {
            return;
        }

        var isAction = IsNameBefore(equals, "action");
        if (!isAction && !IsNameBefore(equals, "href") && !IsNameBefore(equals, "formaction"))
        {
            return;
        }

        var close = text.IndexOf(text[equals + 1], value, end - value);
        if (close < 0 || OpenTagAround(equals) is not { } tag)
        {
            return;
        }

        // Another tag may have an Action that is no URL.
        var leadsSomewhere = isAction ? tag is "form" or "EditForm" : tag != "base";
        if (leadsSomewhere)
        {
            Links.Add(new RazorText(source, value, text[value..close]));
        }
    }

    private void ReadTag(int open, int end)
    {
        var mayBeComponent = open + 1 < end && char.IsUpper(text[open + 1]);
        var isTypeArgument = open > 0 && Identifiers.IsPart(text[open - 1]);
        if (mayBeComponent && !isTypeArgument && !IsInComment(open))
        {
            Tags.Add(new RazorText(source, open, NameAt(open + 1)));
        }
    }

    private bool IsNameBefore(int equals, string name) =>
        equals > name.Length
        && char.IsWhiteSpace(text[equals - name.Length - 1])
        && string.Compare(text, equals - name.Length, name, 0, name.Length, StringComparison.OrdinalIgnoreCase) == 0;

    /// <summary>The name of the tag that an offset is in. Null in text, in escaped markup and in an HTML comment.</summary>
    private string? OpenTagAround(int at)
    {
        var reach = Math.Min(at, MaxTagLength) + 1;
        var open = text.LastIndexOf('<', at, reach);
        var isInTag = open > text.LastIndexOf('>', at, reach) && char.IsLetter(text[open + 1]);
        return isInTag && !IsInComment(at) ? NameAt(open + 1) : null;
    }

    private bool IsInComment(int at)
    {
        var reach = Math.Min(at, MaxTagLength) + 1;
        return text.LastIndexOf("<!--", at, reach, StringComparison.Ordinal) > text.LastIndexOf("-->", at, reach, StringComparison.Ordinal);
    }

    private string NameAt(int start)
    {
        var end = start;
        while (end < text.Length && (Identifiers.IsPart(text[end]) || text[end] == '.'))
        {
            end++;
        }

        return text[start..end];
    }
}
