namespace FileRouting.Compiler.Discovery;

/// <summary>Checks the project's settings, and turns them into a style and its matchers.</summary>
internal static class SettingsReader
{
    public static CompilerOptions Read(Settings settings, IProject project, DiagnosticBag diagnostics)
    {
        var matchers = MatcherReader.Read(settings, project, diagnostics);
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
        var style = ReadStyle("FileRoutingStyle", settings.Style, grammar, diagnostics);
        return new CompilerOptions(settings, project, matchers, grammar, style);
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
}
