using System.Globalization;
using System.Text.RegularExpressions;

namespace FileRouting.Patterns;

/// <summary>What a route value must look like: a type, a named matcher, or the constraints of a <c>@page</c> template.</summary>
internal sealed class ParameterConstraint
{
    /// <summary>The types of the file name grammar, narrowest first. Named matchers rank just before <c>alpha</c>.</summary>
    public static readonly string[] Types = ["int", "long", "decimal", "double", "guid", "bool", "datetime", "alpha"];

    private const NumberStyles Fraction = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
    private static readonly TimeSpan MatchTimeout = TimeSpan.FromMilliseconds(100);

    private readonly string? pattern;
    private readonly string[] constraints;
    private readonly bool isFromTemplate;
    private readonly Func<string, bool>[] custom;
    private Regex? regex;

    private ParameterConstraint(string name, string? type, string? pattern, string[] constraints, bool fromTemplate = false, Func<string, bool>[]? custom = null)
    {
        isFromTemplate = fromTemplate;
        this.custom = custom ?? [];
        Name = name;
        Type = type;
        this.pattern = pattern;
        this.constraints = constraints;
        Key = pattern is null ? name : name + "=" + pattern;
        var index = type is null ? -1 : Array.IndexOf(Types, type == "float" ? "double" : type);
        Rank = index < 0 ? (2 * Types.Length) - 3 : 2 * index;
    }

    /// <summary>The text after <c>=</c> in a pattern.</summary>
    public string Name { get; }

    /// <summary>One of <see cref="Types"/> or <c>float</c>; null for plain text.</summary>
    public string? Type { get; }

    /// <summary>Equal for rules that accept the same values.</summary>
    public string Key { get; }

    /// <summary>Lower is tried first.</summary>
    public int Rank { get; }

    public static ParameterConstraint Matcher(string name, string pattern) => new(name, null, pattern, []);

    /// <summary>A type, or ASP.NET Core constraints joined by colons, as in <c>int:min(1)</c>.</summary>
    /// <param name="text">The type or the constraints.</param>
    /// <param name="fromTemplate">Whether numbers and dates are read as ASP.NET Core's constraints read them, which allow more than a file name's types.</param>
    /// <param name="resolve">Gives the test of a constraint that the app has registered. Without it, any value passes such a constraint.</param>
    public static ParameterConstraint Parse(string text, bool fromTemplate = false, Func<string, Func<string, bool>>? resolve = null)
    {
        var all = TemplateConstraints.Split(text);
        string? type = null;
        foreach (var constraint in all)
        {
            var lower = constraint.ToLowerInvariant();
            if (lower == "float" || Array.IndexOf(Types, lower) >= 0)
            {
                type = lower;
            }
        }

        if (type is not null && all.Length == 1)
        {
            return new(type, type, null, [], fromTemplate);
        }

        return new(text, type, null, all, fromTemplate, resolve is null ? null : [.. all.Where(constraint => !TemplateConstraints.IsKnown(constraint)).Select(resolve)]);
    }

    public static Regex Compile(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant, MatchTimeout);

    /// <summary>The typed value, or null when the text does not fit.</summary>
    /// <exception cref="RegexMatchTimeoutException">A pattern took too long.</exception>
    public object? Read(string text)
    {
        if (pattern is not null)
        {
            return (regex ??= Compile("^(?:" + pattern + @")\z")).IsMatch(text) ? text : null;
        }

        foreach (var constraint in constraints)
        {
            if (!TemplateConstraints.Allows(constraint, text, ref regex))
            {
                return null;
            }
        }

        foreach (var allows in custom)
        {
            if (!allows(text))
            {
                return null;
            }
        }

        return isFromTemplate ? ReadAsConstraint(Type, text) : ReadAs(Type, text);
    }

    /// <summary>Reads text as the constraint of that name does, which takes spaces and thousands separators, as in <c>1,000.01</c>.</summary>
    private static object? ReadAsConstraint(string? type, string text)
    {
        var culture = CultureInfo.InvariantCulture;
        return type switch
        {
            "int" => int.TryParse(text, NumberStyles.Integer, culture, out var value) ? value : null,
            "long" => long.TryParse(text, NumberStyles.Integer, culture, out var value) ? value : null,
            "decimal" => decimal.TryParse(text, NumberStyles.Number, culture, out var value) ? value : null,
            "double" => double.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, culture, out var value) ? value : null,
            "float" => float.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, culture, out var value) ? value : null,
            "datetime" => DateTime.TryParse(text, culture, DateTimeStyles.None, out var value) ? value : null,
            _ => ReadAs(type, text),
        };
    }

    /// <summary>Reads text as one of <see cref="Types"/>, the way a minimal API would bind it.</summary>
    private static object? ReadAs(string? type, string text)
    {
        var culture = CultureInfo.InvariantCulture;
        return type switch
        {
            "int" => int.TryParse(text, NumberStyles.AllowLeadingSign, culture, out var value) ? value : null,
            "long" => long.TryParse(text, NumberStyles.AllowLeadingSign, culture, out var value) ? value : null,
            "decimal" => decimal.TryParse(text, Fraction, culture, out var value) ? value : null,
            "double" => double.TryParse(text, Fraction | NumberStyles.AllowExponent, culture, out var value) && !double.IsNaN(value) && !double.IsInfinity(value) ? value : null,
            "float" => float.TryParse(text, Fraction | NumberStyles.AllowExponent, culture, out var value) ? value : null,
            "guid" => Guid.TryParse(text, out var value) ? value : null,
            "bool" => bool.TryParse(text, out var value) ? value : null,
            "datetime" => DateTime.TryParse(text, culture, DateTimeStyles.AdjustToUniversal, out var value) ? value : null,
            "alpha" => text.All(c => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z')) ? text : null,
            _ => text,
        };
    }
}
