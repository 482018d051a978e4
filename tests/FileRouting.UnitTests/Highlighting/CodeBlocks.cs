using System.Net;
using System.Text.RegularExpressions;

namespace FileRouting.UnitTests.Highlighting;

/// <summary>Converts a page of one code block, and shows its spans as <c>«keyword if»</c>.</summary>
internal static partial class CodeBlocks
{
    public static string Page(string info, string code) => $"~~~~~~~~~~~~ {info}\n{code}\n~~~~~~~~~~~~\n";

    public static string Html(string info, string code) => MarkdownConverter.Convert(Page(info, code)).Html;

    /// <summary>Fails if the block has any markup but spans.</summary>
    public static string Marked(string info, string code)
    {
        var block = Block().Match(Html(info, code));
        Assert.True(block.Success);
        var marked = Span().Replace(block.Groups[1].Value, "«$1 ").Replace("</span>", "»");
        Assert.DoesNotContain('<', marked);
        Assert.Equal(marked.Count('«'), marked.Count('»'));
        return WebUtility.HtmlDecode(marked);
    }

    public static string Unmarked(string marked) => Mark().Replace(marked, "");

    [GeneratedRegex(@"\A<pre tabindex=""0""><code(?: class=""language-[\w#+-]+"")?>(.*?)\n?</code></pre>\n\z", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"<span class=""(\w+)"">")]
    private static partial Regex Span();

    [GeneratedRegex(@"«\w+ |»")]
    private static partial Regex Mark();
}
