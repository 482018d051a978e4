using System.Globalization;
using System.Text.RegularExpressions;

namespace FileRouting.Patterns;

/// <summary>The built-in constraints of ASP.NET Core route templates, for files that use <c>@page</c>.</summary>
internal static class TemplateConstraints
{
    /// <summary>Splits at the colons that are outside parentheses.</summary>
    public static string[] Split(string text)
    {
        var found = new List<string>();
        int depth = 0,
            start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '(':
                    depth++;
                    break;
                case ')':
                    depth--;
                    break;
                case ':' when depth == 0:
                    found.Add(text[start..i]);
                    start = i + 1;
                    break;
            }
        }

        found.Add(text[start..]);
        return [.. found];
    }

    /// <summary>Whether a constraint is built in and well formed. One that an app registers is not.</summary>
    public static bool IsKnown(string constraint)
    {
        try
        {
            Regex? regex = null;
            Allows(constraint, "", ref regex);
        }
        catch (ArgumentException)
        {
            return false;
        }

        var name = NameOf(constraint);
        return name is "required" or "file" or "nonfile" or "regex" or "length" or "minlength" or "maxlength" or "min" or "max" or "range"
            || UrlValueTypes.ForConstraint(name) is not null;
    }

    /// <summary>Types, and constraints that an app registers, pass here.</summary>
    public static bool Allows(string constraint, string text, ref Regex? cached)
    {
        var name = NameOf(constraint);
        var argument = constraint.Length > name.Length + 1 ? constraint[(name.Length + 1)..^1] : "";
        var bounds = argument.Split(',');
        long? low = Number(bounds[0]),
            high = Number(bounds[bounds.Length - 1]);
        return name switch
        {
            "file" => IsFileName(text),
            "nonfile" => !IsFileName(text),
            "regex" => (cached = cached?.ToString() == argument ? cached : ParameterConstraint.Compile(argument)).IsMatch(text),
            "length" => text.Length >= low && text.Length <= high,
            "minlength" => text.Length >= low,
            "maxlength" => text.Length <= high,
            "min" => Number(text) >= low,
            "max" => Number(text) <= high,
            "range" => Number(text) >= low && Number(text) <= high,
            _ => true,
        };
    }

    /// <summary>Whether the last segment of a path has an extension.</summary>
    public static bool IsFileName(string path) => path.LastIndexOf('.') is var dot && dot > path.LastIndexOf('/') && dot < path.Length - 1;

    private static string NameOf(string constraint) => constraint.Split('(')[0].ToLowerInvariant();

    private static long? Number(string text) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value) ? value : null;
}
