using FileRouting.Patterns;

namespace FileRouting.Tasks.Scanning.Code;

/// <summary>The types that one value of a URL can have, as source code names them.</summary>
internal static class SimpleTypes
{
    /// <summary>The type as generated code spells it, without <c>?</c>. Null for a type that we do not know by name.</summary>
    public static string? Of(string type)
    {
        type = type.TrimEnd('?');
        if (type.EndsWith("[]", StringComparison.Ordinal))
        {
            return type.IndexOf('[') == type.Length - 2 && Of(type[..^2]) is { } item ? item + (type.EndsWith("?[]", StringComparison.Ordinal) ? "?[]" : "[]") : null;
        }

        var name = type.Replace("global::", "").Replace("System.", "");
        return (name.StartsWith("Nullable<", StringComparison.Ordinal) ? name[9..].TrimEnd('>') : name) switch
        {
            var keyword and ("string" or "int" or "long" or "bool" or "decimal" or "double" or "float" or "short" or "byte" or "uint" or "ulong" or "char") => keyword,
            "String" => "string",
            "Int32" => "int",
            "Int64" => "long",
            "Boolean" => "bool",
            "Decimal" => "decimal",
            "Double" => "double",
            var system and ("Guid" or "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly" or "TimeSpan") => "global::System." + system,
            _ => null,
        };
    }

    /// <summary>The type of a value of the path.</summary>
    public static string Of(SegmentPart value) => value.Constraint?.Type switch
    {
        "guid" => "global::System.Guid",
        "datetime" => "global::System.DateTime",
        null or "alpha" => "string",
        var keyword => keyword,
    };

    public static bool IsNullable(string type) => type.EndsWith("?", StringComparison.Ordinal) || type.Contains("Nullable<");

    /// <summary>Whether a parameter could ever take a value of the path. Text may be read as anything, and anything as text.</summary>
    public static bool CanTake(string parameter, string value) => Family(parameter) == Family(value) || parameter == "string" || (value == "string" && !parameter.EndsWith("]", StringComparison.Ordinal));

    private static string Family(string type) => type switch
    {
        "int" or "long" or "decimal" or "double" or "float" or "short" or "byte" or "uint" or "ulong" => "number",
        "global::System.DateTimeOffset" or "global::System.DateOnly" => "global::System.DateTime",
        _ => type,
    };
}
