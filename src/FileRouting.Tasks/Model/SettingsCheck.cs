using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>Checks the project's settings, and turns them into a style and its matchers.</summary>
internal static class SettingsCheck
{
    /// <summary>Null when no file could be read rightly.</summary>
    public static NameStyle? Read(TreeModel tree)
    {
        var (settings, problems) = (tree.Settings, tree.Problems);
        foreach (var matcher in settings.Matchers)
        {
            AddMatcher(tree, matcher);
        }

        var urlCase = settings.UrlCase.ToLowerInvariant();
        if (urlCase is not ("kebab" or "preserve"))
        {
            problems.BadSetting("FileRoutingUrlCase", settings.UrlCase, "is not a case. Use Kebab or Preserve.");
        }

        if (!ClassNameRules.IsIdentifier(settings.UrlsClass) || settings.UrlsClass is "Modals" or "RouteSource")
        {
            problems.BadSetting("FileRoutingUrlsClass", settings.UrlsClass, "cannot name the class. Use a plain C# name, such as Links.");
            settings.UrlsClass = "Urls";
        }

        if (settings.HashUrls && settings.Kind != ProjectKind.WebAssembly)
        {
            problems.BadSetting("FileRoutingHashUrls", "true", "works only in a standalone WebAssembly app: a server never sees what follows #. Remove it.");
        }

        var style = NameStyle.Create(settings.Style, new NameGrammar(urlCase != "preserve", tree.Matchers));
        if (style is null)
        {
            problems.BadSetting("FileRoutingStyle", settings.Style, "is not a style. Use Files, Folders or Flat.");
        }

        return style;
    }

    private static void AddMatcher(TreeModel tree, NamedValue matcher)
    {
        if (!ClassNameRules.IsIdentifier(ParameterNames.Pascal(matcher.Name)) || matcher.Name.IndexOfAny(['[', ']', '/', '=', ':']) >= 0
            || Array.IndexOf(ParameterConstraint.Types, matcher.Name.ToLowerInvariant()) >= 0 || tree.Matchers.ContainsKey(matcher.Name))
        {
            tree.Problems.BadSetting("FileRoutingMatcher", matcher.Name, "is taken, or is not a plain name. Give the matcher another.");
            return;
        }

        // Kept even when it is broken, so that the files that use it do not each report it too.
        tree.Matchers[matcher.Name] = ParameterConstraint.Matcher(matcher.Name, "(?!)");
        try
        {
            ParameterConstraint.Compile(matcher.Value.Length > 0 ? matcher.Value : throw new ArgumentException("It is empty."));
            ParameterConstraint.Compile($"(?:{matcher.Value})");
            tree.Matchers[matcher.Name] = ParameterConstraint.Matcher(matcher.Name, matcher.Value);
        }
        catch (ArgumentException error)
        {
            tree.Problems.BadSetting($"The Pattern of the FileRoutingMatcher {matcher.Name}", matcher.Value, $"is not a regular expression. {error.Message} Write one such as en|fr.");
        }
    }
}
