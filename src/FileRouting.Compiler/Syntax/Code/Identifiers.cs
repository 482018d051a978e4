using System.Globalization;

namespace FileRouting.Compiler.Syntax;

/// <summary>What C# and Razor take as a name.</summary>
internal static class Identifiers
{
    private const string Keywords =
        " abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event"
        + " explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null"
        + " object operator out override params private protected public readonly ref return sbyte sealed short sizeof stackalloc static"
        + " string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while"
        + " __arglist __makeref __reftype __refvalue ";

    public static bool IsKeyword(string name) => name.Length > 0 && MayStartKeyword(name[0]) && Keywords.Contains(" " + name + " ");

    public static bool MayStartKeyword(char c) => c is (>= 'a' and <= 'z') or '_';

    public static bool IsIdentifier(string name) => name.Length > 0 && Sanitize(name) == name && !IsKeyword(name);

    /// <summary>A name as source code spells it.</summary>
    public static string Escape(string name) => IsKeyword(name) ? "@" + name : name;

    /// <summary>Whether a name can have this character after its first.</summary>
    public static bool IsPart(char c) =>
        c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' || (c > 0x7F && IsUnicodePart(c));

    private static bool IsUnicodePart(char c) =>
        IsIdentifierStart(c)
        || char.GetUnicodeCategory(c)
            is UnicodeCategory.DecimalDigitNumber
                or UnicodeCategory.ConnectorPunctuation
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Razor's rule: an underscore for each odd character, and one before a leading digit.</summary>
    public static string Sanitize(string name)
    {
        char[]? letters = null;
        for (var i = 0; i < name.Length; i++)
        {
            if (!IsPart(name[i]))
            {
                (letters ??= name.ToCharArray())[i] = '_';
            }
        }

        name = letters is null ? name : new string(letters);
        return name.Length > 0 && IsIdentifierStart(name[0]) ? name : "_" + name;
    }

    private static bool IsIdentifierStart(char c) =>
        c == '_' || char.IsLetter(c) || char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber;
}
