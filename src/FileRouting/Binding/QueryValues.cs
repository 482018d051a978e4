using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace FileRouting.Binding;

/// <summary>A query string. Names match in any letter case, and of two values for one name the first counts, as in Blazor.</summary>
/// <param name="query">With or without its question mark.</param>
/// <param name="culture">That of text which is not written as a link would write it. The default is the current culture.</param>
internal sealed class QueryValues(string query, CultureInfo? culture = null)
{
    private readonly (string Name, string Text, string Raw)[] pairs =
    [
        .. query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries).Select(Pair),
    ];

    /// <summary>Decoded, in their order.</summary>
    public IEnumerable<(string Name, string Text)> Pairs => pairs.Select(pair => (pair.Name, pair.Text));

    public static RouteStatusException BadValue(string name, string cause) => new(400, $"The query value '{name}' {cause}.");

    /// <summary>Applies DataAnnotations. Only <c>[Required]</c> speaks about a value that is null.</summary>
    /// <param name="name">The value's key.</param>
    /// <param name="value">The value.</param>
    /// <param name="rules">Its annotations.</param>
    /// <param name="record">The record that holds it, for a rule such as <c>[Compare]</c>.</param>
    /// <exception cref="RouteStatusException">It fails one.</exception>
    public static void Validate(string name, object? value, ValidationAttribute[] rules, object? record = null)
    {
        foreach (var rule in rules)
        {
            if (!IsValid(rule, name, value, record))
            {
                throw new RouteStatusException(400, rule.FormatErrorMessage(name));
            }
        }
    }

    public string[] All(string name) =>
        [.. pairs.Where(pair => pair.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Select(pair => pair.Text)];

    public string? First(string name) => pairs.Length == 0 ? null : All(name).FirstOrDefault();

    /// <summary>The query string with only the names that <paramref name="keep"/> accepts.</summary>
    public string Where(Func<string, bool> keep) =>
        string.Join('&', pairs.Where(pair => keep(pair.Name)).Select(pair => pair.Raw)) is { Length: > 0 } kept ? "?" + kept : "";

    /// <summary>
    /// A value or a list as a GET form sends it: an empty value is an absent one, and <c>on</c> is true. Null when it is absent.
    /// </summary>
    /// <exception cref="RouteStatusException">It does not parse, or the list is too long.</exception>
    public object? Read(string name, Type type)
    {
        if (Lists.ItemTypeOf(type) is not { } itemType)
        {
            return First(name) is { Length: > 0 } text ? ParseFormValue(name, text, type) : null;
        }

        var texts = Array.FindAll(Items(name), text => text.Length > 0);
        return texts.Length == 0 ? null : Lists.Make(type, Array.ConvertAll(texts, text => ParseFormValue(name, text, itemType)));
    }

    /// <summary>The same as Blazor will read it for <c>[SupplyParameterFromQuery]</c>, where only a nullable value may be empty.</summary>
    /// <exception cref="RouteStatusException">It does not parse, or the list is too long.</exception>
    public object? ReadAsBlazor(string name, Type type, bool isTakenByGuard)
    {
        if (!type.IsArray)
        {
            return First(name) is { } text ? ParseOrNull(text, type) : null;
        }

        var texts = Items(name);
        return texts.Length == 0 ? null : Lists.Make(type, Array.ConvertAll(texts, text => ParseOrNull(text, type.GetElementType()!)));

        object? ParseOrNull(string text, Type wanted) =>
            text.Length == 0 && Nullable.GetUnderlyingType(wanted) is not null ? null : ParseAsBlazor(name, text, wanted, isTakenByGuard);
    }

    private static bool IsValid(ValidationAttribute rule, string name, object? value, object? record)
    {
        if (value is null)
        {
            return rule is not RequiredAttribute;
        }

        try
        {
            // [Range(typeof(decimal), "0.5", "9.5")] parses its limits once, in the culture of whichever request comes first.
            var context = new ValidationContext(record ?? value, name, null, null);
            return Cultures.Run(CultureInfo.InvariantCulture, () => rule.GetValidationResult(value, context)) is null;
        }
        catch (OverflowException)
        {
            // [Range(1, 9)] converts a long or a double to int first.
            return false;
        }
    }

    private object ParseFormValue(string name, string text, Type type)
    {
        var isCheckedBox = (type == typeof(bool) || type == typeof(bool?)) && text.Equals("on", StringComparison.OrdinalIgnoreCase);
        return isCheckedBox ? true : CultureText.Read(text, type, culture ?? CultureInfo.CurrentCulture) ?? throw NotValid(name, type);
    }

    /// <summary>Blazor skips a comma wherever it stands, and would give a page 15 for <c>1,5</c>.</summary>
    private object ParseAsBlazor(string name, string text, Type type, bool isTakenByGuard)
    {
        var value = ValueText.TryParse(text, type, out var parsed) ? parsed! : throw NotValid(name, type);
        var mustAgree = isTakenByGuard || CultureText.IsNumber(value.GetType());
        return mustAgree && ValueText.IsBuiltIn(type) && !value.Equals(ParseFormValue(name, text, type))
            ? throw BadValue(name, "can be read in more than one way. Write a number as 1234.5, and a date as 2026-03-25")
            : value;
    }

    private static RouteStatusException NotValid(string name, Type type) => BadValue(name, $"is not a valid {ValueText.NameOf(type)}");

    private static (string, string, string) Pair(string raw)
    {
        var pieces = raw.Replace('+', ' ').Split('=', 2);
        return (Uri.UnescapeDataString(pieces[0]), pieces.Length == 1 ? "" : Uri.UnescapeDataString(pieces[1]), raw);
    }

    private string[] Items(string name) =>
        All(name) is { Length: <= QueryKeys.MaxItems } texts
            ? texts
            : throw BadValue(name, $"is given more than {QueryKeys.MaxItems} times");
}
