extern alias task;

using System.Globalization;
using FileRouting.UnitTests.Highlighting;
using task::FileRouting.Compiler.Content.Highlighting;

namespace FileRouting.UnitTests.Fuzzing;

/// <summary>Seeded, and quick by default. Set FILEROUTING_FUZZ to a number of inputs for a long run.</summary>
public sealed class HighlighterFuzzTests
{
    private static readonly int Inputs = int.Parse(
        Environment.GetEnvironmentVariable("FILEROUTING_FUZZ") ?? "3000",
        CultureInfo.InvariantCulture
    );

    private static readonly string[] Pieces =
    [
        .. "\"'`\\/*#$@%&<>{}[]()=:;,.|!?+-_ \t\n\n\naA1é\u00a0".Select(c => c.ToString()),
        .. "/* */ // <!-- --> <a </a> <script> </script> <style> </span> </code> &amp; {{ }} {% %} <% %> @* @code @if".Split(' '),
        .. "\"\"\" ''' r#\" <<END END RUN if ``` 😀 ${ $( #{".Split(' '),
        "\n$ ",
        "\n- ",
        "a: ",
        ": |\n  ",
        "a=\"",
    ];

    [Fact]
    public void Any_code_in_any_language_stays_the_same_text()
    {
        var random = new Random(11);
        for (var i = 0; i < Inputs; i++)
        {
            var language = CodeLanguages.All[i % CodeLanguages.All.Length].Id;
            var code = "a" + Text(random, 40);
            Assert.Equal((language, code), (language, CodeBlocks.Unmarked(CodeBlocks.Marked(language, code))));
        }
    }

    [Fact]
    public void Any_text_after_a_fence_leaves_the_code_as_text()
    {
        var random = new Random(12);
        for (var i = 0; i < Inputs; i++)
        {
            var info = Text(random, 6).Replace('\n', ' ');
            Assert.Equal((info, "<b>"), (info, CodeBlocks.Unmarked(CodeBlocks.Marked(info, "<b>"))));
        }
    }

    private static string Text(Random random, int maxPieces) => string.Concat(random.GetItems(Pieces, random.Next(maxPieces)));
}
