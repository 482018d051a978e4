using System.Text;
using System.Text.Unicode;

namespace FileRouting.Tool.Files;

/// <summary>Replaces a span of a file's text. Line breaks in the new text become the file's own.</summary>
internal readonly record struct TextEdit(int Start, int End, string Text)
{
    public static TextEdit Insert(int at, string text) => new(at, at, text);
}

/// <summary>The text of a file, with its line ends as they are, and the way to write it back as it was saved.</summary>
internal sealed class TextFile
{
    private static readonly Encoding[] Unicode =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        Encoding.UTF8,
    ];

    private readonly byte[] bytes;
    private readonly Encoding encoding;
    private readonly int markLength;

    public TextFile(byte[] bytes)
    {
        this.bytes = bytes;
        var marked = Array.Find(Unicode, candidate => bytes.AsSpan().StartsWith(candidate.Preamble));
        encoding = marked ?? GuessEncoding(bytes);
        markLength = marked?.Preamble.Length ?? 0;
        Text = encoding.GetString(bytes, markLength, bytes.Length - markLength);
    }

    public string Text { get; }

    public string NewLine =>
        Text.AsSpan(Math.Max(Text.IndexOfAny(['\r', '\n']), 0)) switch
        {
            ['\r', '\n', ..] => "\r\n",
            ['\r', ..] => "\r",
            _ => "\n",
        };

    /// <summary>The bytes after the edits. Null when the encoding would lose a character, of the old text or of the new.</summary>
    public byte[]? Apply(IEnumerable<TextEdit> edits)
    {
        var edited = new StringBuilder(Text);
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End).Reverse())
        {
            edited.Remove(edit.Start, edit.End - edit.Start).Insert(edit.Start, edit.Text.Replace("\r\n", "\n").Replace("\n", NewLine));
        }

        var text = edited.ToString();
        var written = encoding.GetBytes(text);
        var isLossless = encoding.GetString(written) == text && encoding.GetBytes(Text).AsSpan().SequenceEqual(bytes.AsSpan(markLength));
        return isLossless ? [.. bytes.AsSpan(0, markLength), .. written] : null;
    }

    public int StartOfLine(int at) => Text.AsSpan(0, at).LastIndexOfAny('\r', '\n') + 1;

    /// <summary>The offset of the line's break, or the end of the text.</summary>
    public int EndOfLine(int at) => Text.IndexOfAny(['\r', '\n'], at) is >= 0 and var found ? found : Text.Length;

    /// <summary>The spaces and tabs that start the line of an offset.</summary>
    public string IndentAt(int at) => string.Concat(Text.Skip(StartOfLine(at)).TakeWhile(c => c is ' ' or '\t'));

    /// <summary>Removes a span, with its line if nothing else is on it. A file is not left to start with an empty line.</summary>
    public TextEdit Remove(int start, int end)
    {
        var (first, last) = (StartOfLine(start), EndOfLine(end));
        if (!string.IsNullOrWhiteSpace(Text[first..start] + Text[end..last]))
        {
            return new TextEdit(start, end, "");
        }

        var next = AfterBreak(last);
        var isEmptyLineNext = next < Text.Length && EndOfLine(next) == next;
        return new TextEdit(first, first == 0 && isEmptyLineNext ? AfterBreak(next) : next, "");
    }

    private static Encoding GuessEncoding(byte[] bytes) =>
        bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            // It has a character for every byte, so a file of another code page comes back unchanged too.
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };

    private int AfterBreak(int at) => Math.Min(Text.Length, at + (Text.AsSpan(at).StartsWith("\r\n") ? 2 : 1));
}
