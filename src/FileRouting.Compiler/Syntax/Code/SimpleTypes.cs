namespace FileRouting.Compiler.Syntax;

/// <summary>The types that one value of a URL can have, as source code names them.</summary>
internal static class SimpleTypes
{
    /// <summary>The type as generated code spells it, without <c>?</c>. Null for a type that we do not know by name.</summary>
    public static string? Of(string type)
    {
        type = type.TrimEnd('?');
        if (type.EndsWith("[]", StringComparison.Ordinal))
        {
            return OfArray(type[..^2]);
        }

        const string Nullable = "Nullable<";
        var name = type.Replace("global::", "").Replace("System.", "");
        return UrlValueTypes
            .Named(name.StartsWith(Nullable, StringComparison.Ordinal) ? name[Nullable.Length..].TrimEnd('>') : name)
            ?.CSharpName;
    }

    /// <summary>The type of a route parameter.</summary>
    public static string Of(SegmentPart parameter) => parameter.Constraint?.ValueType?.CSharpName ?? "string";

    /// <summary>The type of a route parameter, as a message spells it.</summary>
    public static string ShortName(SegmentPart parameter) => parameter.Constraint?.ValueType?.WrittenName ?? ShortName(Of(parameter));

    /// <summary>A type as a message spells it.</summary>
    public static string ShortName(string type) => type.Replace("global::System.", "");

    public static bool IsNullable(string type) => type.EndsWith("?", StringComparison.Ordinal) || type.Contains("Nullable<");

    /// <summary>Whether a parameter could ever take a value of the path. Text may be read as anything, and anything as text.</summary>
    public static bool CanTake(string parameterType, string valueType)
    {
        if (parameterType.EndsWith("]", StringComparison.Ordinal))
        {
            return false;
        }

        return parameterType == "string"
            || valueType == "string"
            || UrlValueTypes.Named(parameterType)?.Family == UrlValueTypes.Named(valueType)?.Family;
    }

    private static string? OfArray(string itemType)
    {
        if (itemType.Contains('[') || Of(itemType) is not { } item)
        {
            return null;
        }

        return item + (itemType.EndsWith("?", StringComparison.Ordinal) ? "?[]" : "[]");
    }
}
