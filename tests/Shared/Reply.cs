using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace FileRouting.Testing;

public sealed record Reply(int Status, string Text, ILookup<string, string> Headers)
{
    public IHtmlDocument Html => new HtmlParser().ParseDocument(Text);

    public string Header(string name) => Headers[name].Any() ? string.Join(", ", Headers[name]) : null;
}
