using System.Text.RegularExpressions;

namespace FileRouting.Patterns;

/// <summary>What a route value must look like: a type, a named matcher, or the constraints of a <c>@page</c> template.</summary>
internal sealed class ParameterConstraint
{
    /// <summary>The types of the file name grammar, narrowest first. Named matchers rank just before <c>alpha</c>.</summary>
    public static readonly string[] Types =
    [
        .. UrlValueTypes.All.Where(type => type is { Constraint: not null, RanksAs: null }).Select(type => type.Constraint!),
    ];

    private const string RegexSwitch = "FileRouting.RegexSupport";

    private static readonly TimeSpan MatchTimeout = TimeSpan.FromMilliseconds(100);

    private readonly string? pattern;
    private readonly string[] constraints;
    private readonly Func<string, bool>[] custom;
    private readonly Func<string, object?>? parse;
    private Regex? regex;

    private ParameterConstraint(
        string name,
        UrlValueType? type,
        string? pattern,
        string[] constraints,
        bool fromTemplate = false,
        Func<string, bool>[]? custom = null
    )
    {
        this.pattern = pattern;
        this.constraints = constraints;
        this.custom = custom ?? [];
        parse = (fromTemplate ? type?.ParseForTemplate : type?.ParseForFileName) ?? type?.Parse;
        Name = name;
        ValueType = type;
        Key = (pattern is null ? name : name + "=" + pattern) + (type is { Constraint: null } ? ":" + type.CSharpName : "");

        // Types have the even ranks, which leaves a place for matchers just before the last type.
        var rankOfAlpha = 2 * (Types.Length - 1);
        Rank = type?.Constraint is null ? rankOfAlpha - 1 : 2 * Array.IndexOf(Types, type.RanksAs ?? type.Constraint);
    }

    /// <summary>The text after <c>=</c> in a pattern.</summary>
    public string Name { get; }

    /// <summary>One of <see cref="Types"/> or <c>float</c>; null for plain text and for a named matcher.</summary>
    public string? Type => ValueType?.Constraint;

    /// <summary>Null for plain text.</summary>
    public UrlValueType? ValueType { get; }

    /// <summary>The regular expression of a named matcher.</summary>
    public string? Pattern => pattern;

    /// <summary>Equal for constraints that accept the same values.</summary>
    public string Key { get; }

    /// <summary>Lower is tried first.</summary>
    public int Rank { get; }

    /// <summary>The trimmer makes it false when <c>FileRouting.Trimming.targets</c> has found no route that needs them.</summary>
#if NET
    [System.Diagnostics.CodeAnalysis.FeatureSwitchDefinition(RegexSwitch)]
#endif
    private static bool HasRegexSupport => !AppContext.TryGetSwitch(RegexSwitch, out var isOn) || isOn;

    /// <summary>A <c>FileRoutingMatcher</c>, which has a pattern, a type or both.</summary>
    public static ParameterConstraint Matcher(string name, string? pattern, UrlValueType? type = null) => new(name, type, pattern, []);

    /// <summary>A type, or ASP.NET Core constraints joined by colons, as in <c>int:min(1)</c>.</summary>
    /// <param name="text">The type or the constraints.</param>
    /// <param name="fromTemplate">Whether numbers and dates are read as ASP.NET Core's constraints read them, which allow more than a file name's types.</param>
    /// <param name="resolve">Gives the test of a constraint that the app has registered. Without it, any value passes such a constraint.</param>
    public static ParameterConstraint Parse(string text, bool fromTemplate = false, Func<string, Func<string, bool>>? resolve = null)
    {
        var all = TemplateConstraints.Split(text);
        UrlValueType? type = null;
        foreach (var constraint in all)
        {
            type = UrlValueTypes.ForConstraint(constraint.ToLowerInvariant()) ?? type;
        }

        if (type is not null && all.Length == 1)
        {
            return new(type.Constraint!, type, null, [], fromTemplate);
        }

        return new(
            text,
            type,
            null,
            all,
            fromTemplate,
            resolve is null ? null : [.. all.Where(constraint => !TemplateConstraints.IsKnown(constraint)).Select(resolve)]
        );
    }

    public static Regex Compile(string pattern) =>
        HasRegexSupport
            ? new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant, MatchTimeout)
            : throw new NotSupportedException(
                $"A route needs the regular expression '{pattern}', and the app was trimmed without them. Give the project a FileRoutingMatcher with a Pattern."
            );

    /// <summary>The typed value, or null when the text does not fit.</summary>
    /// <exception cref="RegexMatchTimeoutException">A pattern took too long.</exception>
    public object? Read(string text)
    {
        if (pattern is not null && !(regex ??= Compile("^(?:" + pattern + @")\z")).IsMatch(text))
        {
            return null;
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

        return parse is null ? text : parse(text);
    }
}
