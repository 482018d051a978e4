using FileRouting.Compiler.Docs;

namespace FileRouting.Compiler;

/// <summary>Compiles the files of one project into its route tree: a function of the files and the settings, with no disk and no MSBuild.</summary>
internal static class RouteCompiler
{
    /// <summary>Takes the files in order of path. The writers of <c>Emit</c> turn the result into text.</summary>
    public static CompiledTree Compile(Settings settings, IReadOnlyList<SourceFile> sources, IProject project, MarkdownCache markdown)
    {
        var diagnostics = new DiagnosticBag();
        var options = SettingsReader.Read(settings, project, diagnostics);
        var locales = LocaleNames.Read(settings, diagnostics);
        if (options.Style is not { } style)
        {
            return new CompiledTree(RouteModel.Empty(options, locales), diagnostics);
        }

        try
        {
            var discovered = new FileDiscovery(options, locales, DocsConventions.OrDefault, diagnostics).Discover(sources, style);
            var parsed = FileParser.Parse(discovered, options.Settings, diagnostics);
            parsed = Includes.Expand(parsed, options, files => TranslatedFolders.Place(files, locales, new DiagnosticBag()), diagnostics);
            var converted = ContentConverter.Convert(parsed, markdown, diagnostics);
            var model = ModelBuilder.Build(
                converted,
                options,
                locales,
                files => DocsConventions.ConnectPages(files, project, diagnostics),
                diagnostics
            );
            ModelValidator.Validate(model, diagnostics);
            return new CompiledTree(model, diagnostics);
        }
        catch (PastLimitException past)
        {
            // Which files were done when the limit was hit depends on thread timing. Keep nothing, so that the output is the same each time.
            var refusal = new DiagnosticBag();
            refusal.PastLimit(settings.PagesDir, past.Limit);
            var withoutMatchers = options with { Matchers = new Dictionary<string, ParameterConstraint>() };
            return new CompiledTree(RouteModel.Empty(withoutMatchers, locales), refusal);
        }
    }
}
