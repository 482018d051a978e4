using System.Globalization;
using System.Text;

namespace FileRouting.Compiler.Syntax;

/// <summary>Many texts in one UTF-8 literal. Each such literal is a field of one class, which the runtime cannot load past 65,535 fields.</summary>
internal sealed class PackedText(string name)
{
    private readonly StringBuilder escaped = new();
    private int length;

    /// <summary>Returns the expression that reads the text as bytes.</summary>
    public string Add(string text)
    {
        var (literal, start) = (CSharpText.Literal(text), length);
        escaped.Append(literal, 1, literal.Length - 2);
        length += Encoding.UTF8.GetByteCount(text);
        return string.Format(CultureInfo.InvariantCulture, "{0}[{1}..{2}]", name, start, length);
    }

    /// <summary>The member that holds the texts.</summary>
    public string Declare() => $"private static global::System.ReadOnlySpan<byte> {name} => \"{escaped}\"u8;\n";
}
