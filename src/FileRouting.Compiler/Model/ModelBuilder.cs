namespace FileRouting.Compiler.Model;

/// <summary>
/// The fourth stage: decides what each file is, which URLs it has and which class it becomes. It reports only what it cannot
/// put in the model, such as a malformed URL. Every route is known when it returns.
/// </summary>
internal static class ModelBuilder
{
    /// <exception cref="PastLimitException">The tree is too large.</exception>
    public static RouteModel Build(
        FileList<ConvertedFile> converted,
        CompilerOptions options,
        LocaleNames locales,
        Func<FileList<TreeFile>, FileList<TreeFile>> applyConventions,
        DiagnosticBag diagnostics
    )
    {
        var constraints = new CustomConstraints(options);
        var files = TranslatedFolders.Place(converted.Map(file => new TreeFile(file)), locales, diagnostics);
        files = FileClassifier.Classify(files, options.Settings, diagnostics);

        var frontMatter = new FrontMatterEffects(files, options, new TranslatedPathReader(locales, diagnostics), diagnostics);
        files = new RouteBuilder(constraints, diagnostics).Build(files, frontMatter);
        files = FallbackUrls.Apply(files, diagnostics);
        files = TranslationMatcher.Pair(files, locales, diagnostics);
        files = applyConventions(files);

        var finder = locales.IsEmpty ? new FileFinder(files) : new LocaleFileFinder(files, locales);
        files = ContentLinker.Link(finder, options.Settings, diagnostics);

        var utf8 = StringLimit.MayBeExceeded(files);
        var types = new ProjectTypes(options);
        files = ReadCode(files, options, types, utf8, diagnostics).Map(file => QueryReader.Read(file, types));
        return new RouteModel(options, locales, files, constraints) { MayExceedStringLimit = utf8, Types = types };
    }

    private static FileList<TreeFile> ReadCode(
        FileList<TreeFile> files,
        CompilerOptions options,
        ProjectTypes types,
        bool utf8,
        DiagnosticBag diagnostics
    )
    {
        var namespaces = new NamespaceFolders(files, options);
        var classes = ClassNames.Assign(files, namespaces, types);
        var components = new ComponentReader(files, options, diagnostics);
        var content = new ContentComponents(files, options, namespaces, diagnostics);
        var componentTags = files.Select(content.TagsForRazor).ToList();
        return files.Map(file => file with { Code = CodeOf(file, LoaderReader.Read(file, options.Settings, diagnostics)) });

        FileCode CodeOf(TreeFile file, LoaderClass? loader) =>
            new()
            {
                Class = classes[file.Index],
                Component = components.Read(file, classes[file.Index]),
                ComponentTags = componentTags[file.Index],
                GeneratedRazor = content.Write(file, componentTags[file.Index], utf8),
                Endpoint = EndpointReader.Read(file, options.Settings, diagnostics),
                ServerLoader = loader,
                Actions = ActionReader.Read(file, loader),
                GuardClasses = GuardReader.Read(file),
                AuthorizingImports = file.IsPlainContentPage ? namespaces.Of(file).AuthorizingImports : null,
            };
    }
}
