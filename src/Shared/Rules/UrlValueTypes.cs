using System.Globalization;

namespace FileRouting.Patterns;

/// <summary>A type that one value of a URL can have. Each parser returns null for text that does not fit.</summary>
/// <param name="CSharpName">The type as generated code spells it.</param>
/// <param name="Type">Null where the framework lacks the type, which only the build's does.</param>
/// <param name="Parse">Reads a query value, as Blazor does.</param>
internal sealed record UrlValueType(string CSharpName, Type? Type, Func<string, object?> Parse)
{
    /// <summary>Another name that the build knows it by in source code, such as <c>Int32</c>.</summary>
    public string? FrameworkName { get; init; }

    /// <summary>For the type of a matcher: its name as the project file has it.</summary>
    public string? WrittenName { get; init; }

    /// <summary>A parameter can take a route value of any type of its own family.</summary>
    public string Family { get; init; } = CSharpName;

    /// <summary>Its name in <c>[id=int]</c> and <c>{id:int}</c>. Null for a type that no route parameter can have.</summary>
    public string? Constraint { get; init; }

    /// <summary>Set for a constraint that only <c>@page</c> has: the constraint of a file name whose precedence it shares.</summary>
    public string? RanksAs { get; init; }

    /// <summary>Reads the value of <c>[id=int]</c>, where that differs from <see cref="Parse"/>. It takes no spaces or thousands separators.</summary>
    public Func<string, object?>? ParseForFileName { get; init; }

    /// <summary>Reads the value of <c>{id:int}</c> as ASP.NET Core does, where that differs from <see cref="Parse"/>.</summary>
    public Func<string, object?>? ParseForTemplate { get; init; }
}

/// <summary>The table of value types. A new type is a row here.</summary>
internal static class UrlValueTypes
{
    private const string Number = "number";
    private const string Date = "date";
    private const NumberStyles Whole = NumberStyles.AllowLeadingSign;
    private const NumberStyles Fraction = Whole | NumberStyles.AllowDecimalPoint;
    private const NumberStyles Scientific = Fraction | NumberStyles.AllowExponent;
    private const NumberStyles AnyFloat = NumberStyles.Float | NumberStyles.AllowThousands;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>Constraints are tried in this order, so the narrowest comes first and <c>alpha</c> last.</summary>
    public static readonly UrlValueType[] All =
    [
        new("string", typeof(string), text => text) { FrameworkName = "String" },
        new("int", typeof(int), text => int.TryParse(text, NumberStyles.Integer, Invariant, out var value) ? value : null)
        {
            FrameworkName = "Int32",
            Family = Number,
            Constraint = "int",
            ParseForFileName = text => int.TryParse(text, Whole, Invariant, out var value) ? value : null,
        },
        new("long", typeof(long), text => long.TryParse(text, NumberStyles.Integer, Invariant, out var value) ? value : null)
        {
            FrameworkName = "Int64",
            Family = Number,
            Constraint = "long",
            ParseForFileName = text => long.TryParse(text, Whole, Invariant, out var value) ? value : null,
        },
        new("decimal", typeof(decimal), text => decimal.TryParse(text, NumberStyles.Number, Invariant, out var value) ? value : null)
        {
            FrameworkName = "Decimal",
            Family = Number,
            Constraint = "decimal",
            ParseForFileName = text => decimal.TryParse(text, Fraction, Invariant, out var value) ? value : null,
        },
        new("double", typeof(double), text => double.TryParse(text, AnyFloat, Invariant, out var value) ? value : null)
        {
            FrameworkName = "Double",
            Family = Number,
            Constraint = "double",
            ParseForFileName = text => double.TryParse(text, Scientific, Invariant, out var value) && IsFinite(value) ? value : null,
        },
        new("float", typeof(float), text => float.TryParse(text, AnyFloat, Invariant, out var value) ? value : null)
        {
            Family = Number,
            Constraint = "float",
            RanksAs = "double",
            ParseForFileName = text => float.TryParse(text, Scientific, Invariant, out var value) ? value : null,
        },
        new("global::System.Guid", typeof(Guid), text => Guid.TryParse(text, out var value) ? value : null)
        {
            FrameworkName = "Guid",
            Constraint = "guid",
        },
        new("bool", typeof(bool), text => bool.TryParse(text, out var value) ? value : null)
        {
            FrameworkName = "Boolean",
            Constraint = "bool",
        },
        new("global::System.DateTime", typeof(DateTime), text => ParseDateTime(text, DateTimeStyles.AdjustToUniversal))
        {
            FrameworkName = "DateTime",
            Family = Date,
            Constraint = "datetime",
            ParseForTemplate = text => ParseDateTime(text, DateTimeStyles.None),
        },
        new("string", typeof(string), text => text.All(IsAsciiLetter) ? text : null) { Constraint = "alpha" },
        new("short", typeof(short), text => short.TryParse(text, NumberStyles.Integer, Invariant, out var value) ? value : null)
        {
            Family = Number,
        },
        new("byte", typeof(byte), text => byte.TryParse(text, NumberStyles.Integer, Invariant, out var value) ? value : null)
        {
            Family = Number,
        },
        new("uint", typeof(uint), text => uint.TryParse(text, NumberStyles.Integer, Invariant, out var value) ? value : null)
        {
            Family = Number,
        },
        new("ulong", typeof(ulong), text => ulong.TryParse(text, NumberStyles.Integer, Invariant, out var value) ? value : null)
        {
            Family = Number,
        },
        new("char", typeof(char), text => char.TryParse(text, out var value) ? value : null),
        new("global::System.TimeSpan", typeof(TimeSpan), text => TimeSpan.TryParse(text, Invariant, out var value) ? value : null)
        {
            FrameworkName = "TimeSpan",
        },
        new("global::System.DateTimeOffset", typeof(DateTimeOffset), ParseDateTimeOffset)
        {
            FrameworkName = "DateTimeOffset",
            Family = Date,
        },
#if NET
        new("global::System.DateOnly", typeof(DateOnly), text => DateOnly.TryParse(text, Invariant, out var value) ? value : null)
        {
            FrameworkName = "DateOnly",
            Family = Date,
        },
        new("global::System.TimeOnly", typeof(TimeOnly), text => TimeOnly.TryParse(text, Invariant, out var value) ? value : null)
        {
            FrameworkName = "TimeOnly",
        },
#else
        // The build runs on .NET Standard, which lacks these two. It only needs their names.
        new("global::System.DateOnly", null, _ => null) { FrameworkName = "DateOnly", Family = Date },
        new("global::System.TimeOnly", null, _ => null) { FrameworkName = "TimeOnly" },
#endif
    ];

    /// <summary>Takes a constraint's name in lower case.</summary>
    public static UrlValueType? ForConstraint(string name) => Array.Find(All, type => type.Constraint == name);

    /// <summary>Takes a keyword, a name without its namespace, or <see cref="UrlValueType.CSharpName"/>.</summary>
    public static UrlValueType? Named(string name) => Array.Find(All, type => type.CSharpName == name || type.FrameworkName == name);

    private static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);

    private static bool IsAsciiLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    private static DateTime? ParseDateTime(string text, DateTimeStyles styles) =>
        DateTime.TryParse(text, Invariant, styles, out var value) ? value : null;

    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Performance",
        "CA1859",
        Justification = "It is a parser of the table, and those return objects."
    )]
    private static object? ParseDateTimeOffset(string text) =>
        DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out var value) ? value : null;
}
