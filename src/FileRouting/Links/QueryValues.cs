using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using FileRouting.Table;

namespace FileRouting.Links;

/// <summary>A query string, read the way that Blazor reads it.</summary>
internal sealed class QueryValues(string query)
{
    private readonly (string Name, string Text, string Raw)[] pairs =
    [
        .. query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries).Select(Pair),
    ];

    public string[] All(string name) =>
        [.. pairs.Where(pair => pair.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Select(pair => pair.Text)];

    public string? First(string name) => pairs.Length == 0 ? null : All(name).FirstOrDefault();

    /// <summary>The query string with only the names that <paramref name="keep"/> accepts.</summary>
    public string Where(Func<string, bool> keep) =>
        string.Join('&', pairs.Where(pair => keep(pair.Name)).Select(pair => pair.Raw)) is { Length: > 0 } kept ? "?" + kept : "";

    /// <summary>A typed value, or null when it is absent.</summary>
    /// <exception cref="RouteException">It does not parse, or fails one of its rules.</exception>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The array type is a parameter's own, so it exists.")]
    public object? Read(string name, Type type, ValidationAttribute[] rules)
    {
        var texts = All(name);
        object? value = null;
        if (type.IsArray)
        {
            var items = Array.CreateInstanceFromArrayType(type, texts.Length);
            for (var i = 0; i < texts.Length; i++)
            {
                items.SetValue(Parse(name, texts[i], type.GetElementType()!), i);
            }

            value = items;
        }
        else if (texts.Length > 0)
        {
            value = Parse(name, texts[0], type);
        }

        foreach (var rule in rules)
        {
            if (!IsValid(rule, name, value, isPresent: texts.Length > 0))
            {
                throw new RouteException(400, rule.FormatErrorMessage(name));
            }
        }

        return value;
    }

    private static bool IsValid(ValidationAttribute rule, string name, object? value, bool isPresent)
    {
        if (rule is RequiredAttribute)
        {
            return isPresent && rule.IsValid(value);
        }

        // Only [Required] speaks about a value that is not there.
        if (!isPresent || value is null)
        {
            return true;
        }

        try
        {
            return rule.GetValidationResult(value, new ValidationContext(value, name, null, null)) is null;
        }
        catch (OverflowException)
        {
            // [Range(1, 9)] converts a long or a double to int first.
            return false;
        }
    }

    private static object? Parse(string name, string text, Type type)
    {
        var underlying = Nullable.GetUnderlyingType(type);
        if (text.Length == 0 && underlying is not null)
        {
            return null;
        }

        return ValueText.TryParse(text, type, out var value)
            ? value
            : throw new RouteException(400, $"The query value '{name}' is not a valid {(underlying ?? type).Name}.");
    }

    private static (string, string, string) Pair(string raw)
    {
        var pieces = raw.Replace('+', ' ').Split('=', 2);
        return (Uri.UnescapeDataString(pieces[0]), pieces.Length == 1 ? "" : Uri.UnescapeDataString(pieces[1]), raw);
    }
}
