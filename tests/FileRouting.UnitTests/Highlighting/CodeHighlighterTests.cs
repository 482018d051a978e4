extern alias task;

using System.Globalization;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using task::FileRouting.Compiler.Content.Highlighting;

namespace FileRouting.UnitTests.Highlighting;

public sealed class CodeHighlighterTests
{
    private const string Plain = "<pre tabindex=\"0\"><code>if &lt;b&gt;\n</code></pre>\n";

    [Theory]
    [InlineData("js title=\"a\"", "js")]
    [InlineData("js:line-numbers", "js")]
    [InlineData("js=", "js")]
    [InlineData("ts{1,3}", "ts")]
    [InlineData("rust,ignore", "rust")]
    [InlineData("C#", "C#")]
    [InlineData("c++", "c++")]
    [InlineData("shell-session", "shell-session")]
    [InlineData("js-nolint", "js-nolint")]
    [InlineData("{ .yaml }", "yaml")]
    [InlineData("{.sh .no-copy}", "sh")]
    [InlineData("{ #id title=\"a .b\" .toml }", "toml")]
    [InlineData(".sh", "sh")]
    [InlineData("{python}", "python")]
    [InlineData("{code-block} ruby", "ruby")]
    public void The_language_is_found_as_other_tools_write_it(string info, string name)
    {
        var html = CodeBlocks.Html(info, "$ a \"b\"\nc: \"d\"");
        Assert.Contains($"<code class=\"language-{name}\">", html);
        Assert.Contains("<span class=\"string\">", html);
    }

    [Theory]
    [InlineData("")]
    [InlineData("hl_lines=\"1 2\"")]
    [InlineData("{1,3}")]
    [InlineData("{ . }")]
    [InlineData("\"><script>")]
    public void Options_alone_name_no_language(string info) => Assert.Equal(Plain, CodeBlocks.Html(info, "if <b>"));

    [Theory]
    [InlineData("title=\"a.js\"")]
    [InlineData("{ title=\"a.js\" }")]
    public void A_title_alone_is_a_caption_and_names_no_language(string info) =>
        Assert.Equal($"<figure class=\"code\"><figcaption>a.js</figcaption>\n{Plain}</figure>\n", CodeBlocks.Html(info, "if <b>"));

    [Fact]
    public void Every_name_that_was_released_is_still_highlighted()
    {
        const string Released =
            "asax ashx aspx aspx-cs aspx-vb axml c c# c++ cake cpp cs csharp cshtml csproj css f# fortran fs fsharp haskell hs htm "
            + "html java javascript js json jsonc jsx kk kki koka m markdown mat matlab md mjs php php3 php4 php5 posh powershell ps1 "
            + "pwsh py python razor sql svelte svg ts tsx typescript vb vb.net vbnet visualbasic vue xaml xml";
        const string Code = "<%@ Page a=\"b\" %>\n<a b=\"c\">\nif \"d\" 'e' 1 { f: g; }";
        Assert.All(Released.Split(' '), name => Assert.Contains("<span class=", CodeBlocks.Html(name, Code)));
    }

    [Fact]
    public void Line_endings_and_the_culture_change_nothing()
    {
        var page = CodeBlocks.Page("INI", "[a]\nb = c") + CodeBlocks.Page("DOCKERFILE", "maintainer a\nRUN b \\\n c");
        var expected = MarkdownConverter.Convert(page).Html;
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
            Assert.Equal(expected, Render(page.Replace("\n", "\r\n"), new CodeHighlighter(new TokenReader(TimeSpan.FromMinutes(1)))));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Theory]
    [InlineData(50_000, true)]
    [InlineData(50_001, false)]
    public void A_block_past_the_limit_on_size_is_plain(int length, bool highlighted) =>
        Assert.Equal(highlighted, CodeBlocks.Html("toml", new string('#', length)).Contains("<span"));

    [Fact]
    public void A_search_that_would_never_end_is_stopped()
    {
        var endless = new CodeLanguage("Endless", "endless", () => [Rules.Whole(@"(?:\w+\s?)+!", Scopes.Variable)]);
        Assert.Throws<System.Text.RegularExpressions.RegexMatchTimeoutException>(() =>
            new TokenReader(TimeSpan.FromMilliseconds(20)).Read(new string('a', 200) + "?!", endless)
        );
    }

    [Fact]
    public void A_block_that_runs_out_of_time_is_plain_and_so_is_the_rest_of_its_page()
    {
        var highlighter = new CodeHighlighter(new TokenReader(TimeSpan.FromTicks(1)));
        var html = Render(CodeBlocks.Page("go", "if <a> if") + CodeBlocks.Page("go", "if"), highlighter);
        Assert.True(highlighter.RanOutOfTime);
        Assert.Contains("if &lt;a&gt; if", html);
        Assert.DoesNotContain("<span", html);
    }

    /// <summary>With ColorCode's own patterns, each of these takes longer than any build would wait.</summary>
    [Theory]
    [InlineData("csharp", "/*")]
    [InlineData("java", "/*")]
    [InlineData("cpp", "/*")]
    [InlineData("php", "/*")]
    [InlineData("koka", "'a character that has no closing quote on its line")]
    [InlineData("koka", "\"a string that has no closing quote on its line")]
    [InlineData("koka", "@\"")]
    [InlineData("xml", "<!--")]
    [InlineData("markdown", "```")]
    public void What_is_never_closed_does_not_run_out_of_time(string language, string opening) =>
        Assert.False(
            MarkdownConverter.Convert(CodeBlocks.Page(language, opening + string.Concat(Enumerable.Repeat("\na b", 60)))).RanOutOfTime
        );

    private static string Render(string page, CodeHighlighter highlighter)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        renderer.ObjectRenderers.Replace<CodeBlockRenderer>(highlighter);
        renderer.Render(Markdig.Markdown.Parse(page));
        return html.ToString();
    }
}
