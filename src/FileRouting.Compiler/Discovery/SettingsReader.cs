using FileRouting.Compiler.Diagnostics;
using FileRouting.Patterns;

namespace FileRouting.Compiler.Discovery;

/// <summary>Checks the project's settings, and turns them into a style and its matchers.</summary>
internal static class SettingsReader
{
    private const string MatchesNothing = "(?!)";

    public static CompilerOptions Read(Settings settings, IProject project, DiagnosticBag diagnostics)
    {
        var matchers = ReadMatchers(settings, diagnostics);
        var urlCase = settings.UrlCase.ToLowerInvariant();
        if (urlCase is not ("kebab" or "preserve"))
        {
            diagnostics.BadSetting("FileRoutingUrlCase", settings.UrlCase, "is not a case. Use Kebab or Preserve.");
        }

        if (!Identifiers.IsIdentifier(settings.UrlsClass) || settings.UrlsClass is "Modals" or "RouteSource")
        {
            diagnostics.BadSetting(
                "FileRoutingUrlsClass",
                settings.UrlsClass,
                "cannot name the class. Use a plain C# name, such as Links."
            );
            settings = settings with { UrlsClass = "Urls" };
        }

        if (settings.HashUrls && settings.Kind != ProjectKind.WebAssembly)
        {
            diagnostics.BadSetting(
                "FileRoutingHashUrls",
                "true",
                "works only in a standalone WebAssembly app: a server never sees what follows #. Remove it."
            );
        }

        var grammar = new NameGrammar(kebab: urlCase != "preserve", matchers);
        return new CompilerOptions(
            settings,
            project,
            matchers,
            grammar,
            ReadStyle("FileRoutingStyle", settings.Style, grammar, diagnostics)
        );
    }

    /// <summary>Null when there is no such style, which is then reported.</summary>
    public static NameStyle? ReadStyle(string setting, string name, NameGrammar grammar, DiagnosticBag diagnostics)
    {
        var style = NameStyle.Create(name, grammar);
        if (style is null)
        {
            diagnostics.BadSetting(setting, name, "is not a style. Use Files, Folders, Flat or Docs.");
        }

        return style;
    }

    private static Dictionary<string, ParameterConstraint> ReadMatchers(Settings settings, DiagnosticBag diagnostics)
    {
        var matchers = new Dictionary<string, ParameterConstraint>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, pattern) in settings.Matchers)
        {
            var isPlainName = Identifiers.IsIdentifier(ParameterNames.Pascal(name)) && name.IndexOfAny(['[', ']', '/', '=', ':']) < 0;
            var isTaken = Array.IndexOf(ParameterConstraint.Types, name.ToLowerInvariant()) >= 0 || matchers.ContainsKey(name);
            if (!isPlainName || isTaken)
            {
                diagnostics.BadSetting("FileRoutingMatcher", name, "is taken, or is not a plain name. Give the matcher another.");
                continue;
            }

            var fault = WhyNotRegex(pattern);
            if (fault is not null)
            {
                diagnostics.BadSetting(
                    $"The Pattern of the FileRoutingMatcher {name}",
                    pattern,
                    $"is not a regular expression. {fault} Write one such as en|fr."
                );
            }

            // A broken matcher is kept, so that the files that use it do not each report it too.
            matchers[name] = ParameterConstraint.Matcher(name, fault is null ? pattern : MatchesNothing);
        }

        return matchers;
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
