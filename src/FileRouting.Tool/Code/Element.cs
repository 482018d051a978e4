using System.Text.RegularExpressions;

namespace FileRouting.Tool.Code;

/// <summary>A tag, its closing tag and what lies between them. One that is self-closing, or never closed, is its own closing tag.</summary>
internal sealed partial record Element(string Source, RazorDocument Document, Tag Open, Tag Close)
{
    public string Name => Open.ShortName;

    public string Text => Source[Open.Start..Close.End];

    public string Content => Open == Close ? "" : Source[Open.End..Close.Start];

    public static Element At(string source, RazorDocument document, Tag open)
    {
        var depth = 0;
        var namesakes = document.Tags.Where(tag => tag.Start >= open.Start && tag.Name == open.Name && !tag.IsSelfClosing);
        var close = open.IsSelfClosing ? null : namesakes.FirstOrDefault(tag => (depth += tag.IsClosing ? -1 : 1) == 0);
        return new Element(source, document, open, close ?? open);
    }

    /// <summary>Null when it has text or code between its elements. Comments do not count.</summary>
    public List<Element>? Children()
    {
        var children = new List<Element>();
        for (var at = Open.End; at < Close.Start; at = children[^1].Close.End)
        {
            var next = Document.Tags.First(tag => tag.Start >= at);
            if (!string.IsNullOrWhiteSpace(Comment.Replace(Source[at..next.Start], "")))
            {
                return null;
            }

            if (next == Close)
            {
                break;
            }

            children.Add(At(Source, Document, next));
        }

        return children;
    }

    public string TextOf(TagAttribute attribute) => Source[attribute.Start..attribute.End];

    [GeneratedRegex(@"@\*.*?\*@|<!--.*?-->", RegexOptions.Singleline)]
    private static partial Regex Comment { get; }
}
