using System.Globalization;
using System.Text;

namespace FileRouting.Compiler.Sources;

/// <summary>A quick 128-bit hash that tells changed input from unchanged. Loading a cryptographic one would take longer than using this.</summary>
internal sealed class Fingerprint
{
    private ulong left = 0x9E3779B97F4A7C15;
    private ulong right = 0xC2B2AE3D27D4EB4F;

    public static string Of(string text) => new Fingerprint().Add(text).ToString();

    public static string Of(byte[] bytes, int length) => new Fingerprint().Add(bytes, length).ToString();

    public Fingerprint Add(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return Add(bytes, bytes.Length);
    }

    public Fingerprint Add(byte[] bytes, int length)
    {
        var (a, b) = (left, right);
        for (var at = 0; at <= length; at += 8)
        {
            // The last word holds what is left over, and the length.
            var word = at + 8 <= length ? BitConverter.ToUInt64(bytes, at) : (ulong)length * 0x2545F4914F6CDD1D;
            for (var i = at; at + 8 > length && i < length; i++)
            {
                word ^= (ulong)bytes[i] << (8 * (i - at));
            }

            a = (a ^ word) * 0xFF51AFD7ED558CCD;
            a ^= a >> 32;
            b = (b + word + a) * 0xC4CEB9FE1A85EC53;
            b ^= b >> 29;
        }

        (left, right) = (a, b);
        return this;
    }

    public override string ToString() =>
        right.ToString("x16", CultureInfo.InvariantCulture) + left.ToString("x16", CultureInfo.InvariantCulture);
}
