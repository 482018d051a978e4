namespace FileRouting.Compiler.Model;

/// <summary>
/// The fourth stage: decides what each file is, which URLs it has and which class it becomes. It reports only what it cannot
/// put in the model, such as a malformed URL. Every route is known when it returns.
/// </summary>
internal static class ModelBuilder
{
    /// <exception cref="PastLimitException">The tree is too large.</exception>
    public static RouteModel Build(FileList<ConvertedFile> files, CompilerOptions options, LocaleNames locales, DiagnosticBag diagnostics)
    {
        var constraints = new CustomConstraints(options);
        var classified = FileClassifier.Classify(TranslatedFolders.Place(files, locales, diagnostics), options.Settings, diagnostics);
        var frontMatter = new FrontMatterEffects(classified, options, new TranslatedPathReader(locales, diagnostics), diagnostics);
        var routed = FallbackUrls.Apply(new RouteBuilder(constraints, diagnostics).Build(classified, frontMatter), diagnostics);
        routed = TranslationMatcher.Pair(routed, locales, diagnostics);
        var linked = ContentLinker.Link(locales.IsEmpty ? new FileFinder(routed) : new LocaleFileFinder(routed, locales), options.Settings, diagnostics);
        var mayExceedStringLimit = StringLimit.MayBeExceeded(linked);
        var namespaces = new NamespaceFolders(linked, options);
        var types = new ProjectTypes(options);
        var classes = ClassNames.Assign(linked, namespaces, types);
        var components = new ComponentReader(linked, options, diagnostics);
        var content = new ContentComponents(linked, options, namespaces, diagnostics);
        var componentTags = linked.Select(content.TagsForRazor).ToList();
        var treeFiles = linked.Map(file => new TreeFile(file)
        {
            Class = classes[file.Index],
            Component = components.Read(file, classes[file.Index]),
            ComponentTags = componentTags[file.Index],
            GeneratedRazor = content.Write(file, componentTags[file.Index], mayExceedStringLimit),
            Endpoint = EndpointReader.Read(file, options.Settings, diagnostics),
            ServerLoader = LoaderReader.Read(file, options.Settings, diagnostics),
            GuardClasses = GuardReader.Read(file),
            AuthorizingImports = file.IsPlainContentPage ? namespaces.Of(file).AuthorizingImports : null,
        });
        return new RouteModel(options, locales, treeFiles.Map(file => QueryReader.Read(file, types)), constraints)
        {
            MayExceedStringLimit = mayExceedStringLimit,
            Types = types,
        };
    }
}
