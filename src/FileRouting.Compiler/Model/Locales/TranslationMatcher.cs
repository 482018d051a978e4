namespace FileRouting.Compiler.Model;

/// <summary>
/// Pairs each file of a later locale with its original, whose URLs it then has. Of a page that the first locale lacks, the file
/// of the earliest locale is the original.
/// </summary>
internal sealed class TranslationMatcher(FileList<RoutedFile> routed, DiagnosticBag diagnostics)
{
    /// <summary>The keys of front matter that only an original decides.</summary>
    private static readonly string[] KeysOfOriginal =
    [
        FrontMatterKeys.Cache,
        FrontMatterKeys.CacheTags,
        FrontMatterKeys.Stale,
        FrontMatterKeys.Export,
        FrontMatterKeys.Name,
    ];

    private readonly RoutedFile[] files = [.. routed];
    private readonly Dictionary<string, List<int>> originalsByRole = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, RoutedFile> paired = [];

    public static FileList<RoutedFile> Pair(FileList<RoutedFile> routed, LocaleNames locales, DiagnosticBag diagnostics)
    {
        if (locales.IsEmpty || !routed.Any(file => file.Locale is not null))
        {
            return routed;
        }

        var translations = new TranslationMatcher(routed, diagnostics);
        var byLocale = routed.Where(file => file.Kind is not null).ToLookup(file => file.Locale);
        foreach (var file in byLocale[null])
        {
            translations.AddOriginal(file);
        }

        foreach (var file in locales.All.SelectMany(locale => byLocale[locale]))
        {
            translations.Add(file);
        }

        return routed.Map(file => translations.files[file.Index]);
    }

    /// <summary>The key is a string, since a dictionary with a tuple for its key would need the JIT in every build.</summary>
    public static string KeyOf(DiscoveredFile original, string? locale) => locale + "/" + original.Path;

    private static string RoleOf(RoutedFile file) => $"{file.Kind} {file.Folder?.Key ?? file.Neutral.Stem}";

    private static bool IsSameValue(YamlNode own, YamlNode? original) => original is not null && TextsOf(own).SetEquals(TextsOf(original));

    private static HashSet<string> TextsOf(YamlNode value) =>
        value.IsCollection ? [.. value.Items.Select(item => item.Text)] : [value.Text];

    private static string? WhyNoTranslation(RoutedFile file) =>
        file switch
        {
            { Kind: FileKind.Guard } => "Every locale has the guards of the original's folder. Move it to",
            { Kind: FileKind.Endpoint or FileKind.Loader } => "One such file serves every locale. Move it to",
            { DeclaresUrls: true } => "A translation has the URLs of its original. Remove its @page, or move it to",
            _ => null,
        };

    private void AddOriginal(RoutedFile file)
    {
        if (!originalsByRole.TryGetValue(RoleOf(file), out var originals))
        {
            originalsByRole[RoleOf(file)] = originals = [];
        }

        originals.Add(file.Index);
        paired[KeyOf(file, file.Locale)] = file;
    }

    private void Add(RoutedFile file)
    {
        if (WhyNoTranslation(file) is { } cause)
        {
            diagnostics.NoTranslation(file.Path, file.Locale!, $"{cause} {file.Neutral.Path}.");
        }
        else if (FindOriginal(file) is { } original)
        {
            AddTranslation(file, original);
        }
        else if (file.Kind == FileKind.Page)
        {
            AddOriginal(file);
        }
        else
        {
            diagnostics.NoTranslation(file.Path, file.Locale!, $"It has no original. Add {file.Neutral.Path}.");
        }
    }

    /// <summary>Two files can have one folder when a <c>path</c> or a <c>@page</c> moves one of them.</summary>
    private RoutedFile? FindOriginal(RoutedFile file) =>
        originalsByRole.TryGetValue(RoleOf(file), out var originals)
            ? originals.Select(index => files[index]).OrderByDescending(original => original.IsNamed(file.Neutral.Stem)).First()
            : null;

    private void AddTranslation(RoutedFile file, RoutedFile original)
    {
        if (paired.TryGetValue(KeyOf(original, file.Locale), out var first))
        {
            diagnostics.TwoTranslations(file.Path, first.Path, file.Locale!);
        }

        paired[KeyOf(original, file.Locale)] = file;
        foreach (var key in KeysOfOriginal)
        {
            if (file.FrontMatter?.Find(key) is { } own && !IsSameValue(own, original.FrontMatter?.Find(key)))
            {
                diagnostics.NoEffect(own.LocationIn(file.Path), own.Key, $"a translation follows {original.Path} in this. Set it there.");
            }
        }

        var paths = file
            .Paths.Concat(PathFromOwnUrl(file, original))
            .Where(path => !original.Paths.Any(known => known.Locale == path.Locale));
        files[original.Index] = original with { Paths = [.. original.Paths, .. paths] };
        files[file.Index] = file with
        {
            Original = original.Index,
            Urls = original.Urls,
            Paths = [],
            IsDraft = file.IsDraft || original.IsDraft,
        };
    }

    /// <summary>Hugo translates a URL with the <c>slug</c> of the translation. Any other URL of its own is reported.</summary>
    private IEnumerable<TranslatedPath> PathFromOwnUrl(RoutedFile file, RoutedFile original)
    {
        var isWritten = (RouteUrl url) => url.Location.Line > 0;
        foreach (var url in file.Urls.Where(url => isWritten(url) && !original.Urls.Any(known => IsSame(known.Pattern, url.Pattern))))
        {
            if (url.Role == UrlRole.Main && original.MainPattern is { } main && DiffersInLastName(url.Pattern, main))
            {
                yield return new TranslatedPath(file.Locale!, url.Pattern.Segments[^1].Parts[0].Text);
            }
            else
            {
                diagnostics.NoEffect(url.Location, url.Pattern.ToString(), $"a translation has the URLs of {original.Path}. Set it there.");
            }
        }

        static bool IsSame(UrlPattern left, UrlPattern right) => left.Key().Equals(right.Key(), StringComparison.OrdinalIgnoreCase);

        static bool DiffersInLastName(UrlPattern url, UrlPattern main) =>
            PathTranslations.EndsInName(url)
            && PathTranslations.EndsInName(main)
            && IsSame(url, new UrlPattern([.. main.Segments.Take(main.Segments.Length - 1), url.Segments[^1]]));
    }
}
