using System.Globalization;

namespace FileRouting.Compiler.Discovery;

/// <summary>Checks the project's <c>FileRoutingMatcher</c> items.</summary>
internal static class MatcherReader
{
    private const string MatchesNothing = "(?!)";

    public static Dictionary<string, ParameterConstraint> Read(Settings settings, IProject project, DiagnosticBag diagnostics)
    {
        var matchers = new Dictionary<string, ParameterConstraint>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in settings.Matchers)
        {
            var name = item.Name;
            var isPlainName = Identifiers.IsIdentifier(ParameterNames.Pascal(name)) && name.IndexOfAny(['[', ']', '/', '=', ':']) < 0;
            var isTaken = Array.IndexOf(ParameterConstraint.Types, name.ToLowerInvariant()) >= 0 || matchers.ContainsKey(name);
            if (!isPlainName || isTaken)
            {
                diagnostics.BadSetting(
                    "FileRoutingMatcher",
                    name,
                    "is taken, or is not a plain name. Give the matcher another.",
                    Locate(item, project)
                );
                continue;
            }

            // A broken matcher is kept, so that the files that use it do not each report it too.
            matchers[name] = IsValid(item, project, diagnostics)
                ? ParameterConstraint.Matcher(name, item.Pattern.Length == 0 ? null : item.Pattern, TypeOf(item, matchers.Count))
                : ParameterConstraint.Matcher(name, MatchesNothing);
        }

        return matchers;
    }

    /// <summary>The line of an item. MSBuild tells a task only its file.</summary>
    public static SourceLocation Locate(MatcherItem item, IProject project)
    {
        if (item.DefinedIn.Length == 0 || project.ReadText(item.DefinedIn) is not { } text)
        {
            return SourceLocation.ProjectFile;
        }

        var first = Math.Max(text.IndexOf("<FileRoutingMatcher", StringComparison.OrdinalIgnoreCase), 0);
        var named = Math.Max(
            text.IndexOf($"\"{item.Name}\"", first, StringComparison.Ordinal),
            text.IndexOf($"'{item.Name}'", first, StringComparison.Ordinal)
        );
        return new SourceLocation(item.DefinedIn, 1, 1).After(text, Math.Max(named, first));
    }

    private static bool IsValid(MatcherItem item, IProject project, DiagnosticBag diagnostics)
    {
        var needsPattern = item.Pattern.Length > 0 || item.Type.Length == 0;
        if (needsPattern && WhyNotRegex(item.Pattern) is { } fault)
        {
            diagnostics.BadSetting(
                $"The Pattern of the FileRoutingMatcher {item.Name}",
                item.Pattern,
                $"is not a regular expression. {fault} Write one such as en|fr, or give the matcher a Type.",
                Locate(item, project)
            );
            return false;
        }

        if (item.Type.Length > 0 && !IsTypeName(item.Type))
        {
            diagnostics.BadSetting(
                $"The Type of the FileRoutingMatcher {item.Name}",
                item.Type,
                "is not the name of a type. Write it with its namespace, as in Shop.OrderId.",
                Locate(item, project)
            );
            return false;
        }

        return true;
    }

    /// <summary>It is written into C#, which checks the rest.</summary>
    private static bool IsTypeName(string type) =>
        type.Count(c => c == '<') == type.Count(c => c == '>')
        && type.Replace("global::", "")
            .TrimEnd('>')
            .Split('.', '<', ',')
            .All(name => Identifiers.IsIdentifier(name.Trim().TrimEnd('>')) || UrlValueTypes.Named(name.Trim()) is not null);

    /// <summary>
    /// The build cannot run the type's parser, so here any text fits. Generated code names the app's own type through an alias,
    /// so that a missing one is a single error.
    /// </summary>
    private static UrlValueType? TypeOf(MatcherItem item, int number)
    {
        if (item.Type.Length == 0)
        {
            return null;
        }

        var written = item.Type.Replace("global::", "");
        var builtIn = UrlValueTypes.Named(written.StartsWith("System.", StringComparison.Ordinal) ? written["System.".Length..] : written);
        var alias = $"Matcher{number.ToString(CultureInfo.InvariantCulture)}_{ParameterNames.Pascal(item.Name)}";
        return new UrlValueType(builtIn?.CSharpName ?? alias, null, text => text) { WrittenName = written };
    }

    private static string? WhyNotRegex(string pattern)
    {
        if (pattern.Length == 0)
        {
            return "It is empty.";
        }

        try
        {
            // It is used inside a group, and must be valid both there and alone.
            ParameterConstraint.Compile(pattern);
            ParameterConstraint.Compile($"(?:{pattern})");
            return null;
        }
        catch (ArgumentException error)
        {
            return error.Message;
        }
    }
}
