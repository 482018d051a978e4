using System.Globalization;
using System.Text;
using Markdig.Extensions.Abbreviations;
using Markdig.Extensions.Emoji;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FileRouting.Compiler.Content;

internal sealed record PageHeading(int Level, string Id, string Text);

/// <summary>Gives each heading the id that GitHub gives it, unless it has chosen one. Markdig's own ids lack combining marks, and so the vowels of Hindi or Thai.</summary>
internal static class HeadingIds
{
    public static List<PageHeading> Assign(MarkdownDocument document)
    {
        var blocks = document.Descendants<HeadingBlock>().ToList();

        // Each id that is in use, with the last number that a repeat of it got.
        var repeats = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (var chosen in blocks.Select(block => block.TryGetAttributes()?.Id).OfType<string>())
        {
            repeats[chosen] = 0;
        }

        return blocks.ConvertAll(block =>
        {
            var id = block.GetAttributes().Id ??= Unused(IdFor(TextOf(block, spellsEmoji: true)), repeats);
            return new PageHeading(block.Level, id, TextOf(block, spellsEmoji: false).Trim());
        });
    }

    /// <summary>The text without its markup. For an id, GitHub reads <c>:tada:</c> by its name.</summary>
    public static string TextOf(LeafBlock block, bool spellsEmoji)
    {
        var text = new StringBuilder();
        foreach (var inline in block.Inline?.Descendants<LeafInline>() ?? [])
        {
            text.Append(
                inline switch
                {
                    EmojiInline emoji when spellsEmoji => emoji.Match,
                    LiteralInline literal => literal.Content.ToString(),
                    CodeInline code => code.Content,
                    HtmlEntityInline entity => entity.Transcoded.ToString(),
                    AbbreviationInline abbreviation => abbreviation.Abbreviation.Label,
                    AutolinkInline link => link.Url,
                    LineBreakInline => " ",
                    _ => "",
                }
            );
        }

        return text.ToString();
    }

    private static string IdFor(string text)
    {
        var id = new StringBuilder(text.Length);
        for (var at = 0; at < text.Length; at++)
        {
            var length = char.IsSurrogatePair(text, at) ? 2 : 1;
            if (text[at] is ' ' or '-')
            {
                id.Append('-');
            }
            else if (IsKept(CharUnicodeInfo.GetUnicodeCategory(text, at)))
            {
                id.Append(text, at, length);
            }

            at += length - 1;
        }

        return id.Length == 0 ? "section" : id.ToString().ToLowerInvariant();
    }

    /// <summary>Letters and marks come first among the categories, then digits, and numbers that are letters.</summary>
    private static bool IsKept(UnicodeCategory category) =>
        category is <= UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation;

    private static string Unused(string wanted, Dictionary<string, int> repeats)
    {
        var id = wanted;
        while (repeats.ContainsKey(id))
        {
            id = wanted + "-" + (++repeats[wanted]).ToString(CultureInfo.InvariantCulture);
        }

        repeats[id] = 0;
        return id;
    }
}
