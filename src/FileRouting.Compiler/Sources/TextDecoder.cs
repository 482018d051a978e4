using System.Text;

namespace FileRouting.Compiler.Sources;

/// <summary>The one place where bytes become text: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ending.</summary>
internal static class TextDecoder
{
    // What Windows-1252 has from 0x80 to 0x9F. The rest of it is Latin-1.
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    public static string Decode(byte[] bytes)
    {
        var text = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true).GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(bytes),
            _ => Utf8OrWindows(bytes),
        };
        text = text.TrimStart('\uFEFF');
        return text.IndexOf('\r') < 0 ? text : text.Replace("\r\n", "\n").Replace('\r', '\n');
    }

    private static string Utf8OrWindows(byte[] bytes)
    {
        try
        {
            return StrictUtf8.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return new string(Array.ConvertAll(bytes, value => value is >= 0x80 and <= 0x9F ? Windows1252[value - 0x80] : (char)value));
        }
    }
}
