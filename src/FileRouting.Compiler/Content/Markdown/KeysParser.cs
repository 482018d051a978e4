using System.Net;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace FileRouting.Compiler.Content;

/// <summary>Reads <c>++ctrl+alt+del++</c>, which is how MkDocs writes keys to press.</summary>
internal sealed class KeysParser : InlineParser
{
    private const int MaxLength = 60;

    public KeysParser() => OpeningCharacters = ['+'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        // After a letter it is more likely C++.
        if (slice.PeekChar() != '+' || char.IsLetterOrDigit(slice.PeekCharExtra(-1)))
        {
            return false;
        }

        var start = slice.Start + 2;
        var end = slice.Text.IndexOf("++", start, Math.Min(MaxLength, slice.Length - 2), StringComparison.Ordinal);
        var keys = end < 0 ? [""] : slice.Text[start..end].Split('+');
        if (!keys.All(key => key.Length > 0 && key.All(c => char.IsLetterOrDigit(c) || c == '-')))
        {
            return false;
        }

        processor.Inline = new HtmlInline(string.Join("+", keys.Select(key => $"<kbd>{WebUtility.HtmlEncode(Box.TitleFor(key))}</kbd>")));
        slice.Start = end + 2;
        return true;
    }
}
