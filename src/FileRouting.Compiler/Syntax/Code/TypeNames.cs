using System.Text.RegularExpressions;

namespace FileRouting.Compiler.Syntax;

/// <summary>Takes apart a type as it is written in source code, with no spaces.</summary>
internal static class TypeNames
{
    private static readonly string[] Lists = ["List", "IList", "ICollection", "IEnumerable", "IReadOnlyList", "IReadOnlyCollection"];

    /// <summary>Without <c>?</c>, <c>Nullable</c> and <c>global::</c>.</summary>
    public static string Plain(string type) => (ArgumentOf(type, "Nullable") ?? type).TrimEnd('?').Replace("global::", "");

    /// <summary>Without its namespace and its type arguments.</summary>
    public static string LastName(string type)
    {
        var name = type.Split('<')[0].Trim();
        return name[(name.LastIndexOfAny(['.', ':']) + 1)..];
    }

    /// <summary>The type of the items of an array or a list. Null for any other type.</summary>
    public static string? ItemOf(string type) =>
        Plain(type) is [.. var item, '[', ']']
            ? item
            : Lists.Select(list => ArgumentOf(type, list)).FirstOrDefault(found => found is not null);

    /// <summary>What stands between the angle brackets of a generic type of this name. Null for any other type.</summary>
    public static string? ArgumentOf(string type, string generic) =>
        type.IndexOf('<') is > 0 and var open && type.LastIndexOf('>') is var close && close > open && LastName(type) == generic
            ? type[(open + 1)..close]
            : null;

    /// <summary>It goes by the convention for names, so ask it only about a type whose source is not to be had.</summary>
    public static bool IsInterface(string type) => LastName(type) is ['I', >= 'A' and <= 'Z', not (>= 'A' and <= 'Z'), ..];

    /// <summary>Equal for two spellings of one type, unless an alias gives it another name.</summary>
    public static string Comparable(string type) =>
        Regex.Replace(Regex.Replace(type, @"[\s?]|global::|\w+\.", ""), @"\w+", name => SimpleTypes.Of(name.Value) ?? name.Value);
}
