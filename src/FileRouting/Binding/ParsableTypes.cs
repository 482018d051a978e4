using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace FileRouting.Binding;

/// <summary>Reads and writes the types that implement <see cref="IParsable{TSelf}"/>.</summary>
internal static class ParsableTypes
{
    private const string KeptByTree =
        "An app's own assembly is not trimmed, and under Native AOT the tree names each type that a guard takes.";

    private static readonly ConditionalWeakTable<Type, MethodInfo?> Parsers = [];

    public static bool Includes(Type type) => ParserOf(type) is not null;

    /// <summary>Null when the text does not parse, and for a type that is not parsable.</summary>
    public static object? Parse(string text, Type type, CultureInfo culture) => ParserOf(type) is not { } parser ? null : Try(culture, () =>
            {
                object?[] arguments = [text, culture, null];
                return parser.Invoke(null, arguments) is true ? arguments[2] : null;
            });

    public static object? Parse<T>(string text)
        where T : IParsable<T> =>
        Try(CultureInfo.InvariantCulture, () => T.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null);

    public static string Format(object value) =>
        Cultures.Run(CultureInfo.InvariantCulture, () =>
            (value as IFormattable)?.ToString(null, CultureInfo.InvariantCulture) ?? value.ToString() ?? ""
        );

    /// <summary>A <c>TryParse</c> that throws has been given text that it cannot parse.</summary>
    private static object? Try(CultureInfo culture, Func<object?> parse)
    {
        try
        {
            // Few types pass their format provider on, and ToString() has none, so the culture is set too.
            return Cultures.Run(culture, parse);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    private static MethodInfo? ParserOf(Type type) => Parsers.GetValue(type, FindParser);

    /// <summary>An explicit implementation is private, and has the interface's name before its own.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = KeptByTree)]
    private static MethodInfo? FindParser(Type type)
    {
        if (type.IsInterface || !Array.Exists(type.GetInterfaces(), contract => IsParsableOf(contract, type)))
        {
            return null;
        }

        Type[] signature = [typeof(string), typeof(IFormatProvider), type.MakeByRefType()];
        return type.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.FlattenHierarchy)
            .Where(method => method.Name == "TryParse" || method.Name.EndsWith(".TryParse", StringComparison.Ordinal))
            .Where(method => method.GetParameters().Select(parameter => parameter.ParameterType).SequenceEqual(signature))
            .MaxBy(method => method.Name.Length);
    }

    private static bool IsParsableOf(Type contract, Type type) =>
        contract.IsGenericType && contract.GetGenericTypeDefinition() == typeof(IParsable<>) && contract.GenericTypeArguments[0] == type;
}
