namespace FileRouting.Compiler.Model;

/// <summary>
/// Pairs each file of a later locale with its original, whose URLs it then has. Of a page that the first locale lacks, the file
/// of the earliest locale is the original.
/// </summary>
internal sealed class TranslationMatcher(FileList<TreeFile> routed, DiagnosticBag diagnostics)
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

    private readonly TreeFile[] files = [.. routed];
    private readonly Dictionary<string, List<int>> originalsByRole = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, TreeFile> paired = [];

    public static FileList<TreeFile> Pair(FileList<TreeFile> routed, LocaleNames locales, DiagnosticBag diagnostics)
    {
        if (locales.IsEmpty || !routed.Any(file => file.Discovered.Locale is not null))
        {
            return routed;
        }

        var translations = new TranslationMatcher(routed, diagnostics);
        var byLocale = routed.Where(file => file.Kind is not null).ToLookup(file => file.Discovered.Locale);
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
    public static string KeyOf(TreeFile original, string? locale) => locale + "/" + original.Path;

    private static string RoleOf(TreeFile file) => $"{file.Kind} {file.Folder?.Key ?? file.Discovered.Neutral.Stem}";

    private static bool IsSameValue(YamlNode own, YamlNode? original) => original is not null && TextsOf(own).SetEquals(TextsOf(original));

    private static HashSet<string> TextsOf(YamlNode value) =>
        value.IsCollection ? [.. value.Items.Select(item => item.Text)] : [value.Text];

    private static string? WhyNoTranslation(TreeFile file) =>
        file switch
        {
            { Kind: FileKind.Guard } => "Every locale has the guards of the original's folder. Move it to",
            { Kind: FileKind.Endpoint or FileKind.Loader } => "One such file serves every locale. Move it to",
            { Parsed.DeclaresUrls: true } => "A translation has the URLs of its original. Remove its @page, or move it to",
            _ => null,
        };

    private void AddOriginal(TreeFile file)
    {
        originalsByRole.GetOrAdd(RoleOf(file), _ => []).Add(file.Index);
        paired[KeyOf(file, file.Discovered.Locale)] = file;
    }

    private void Add(TreeFile file)
    {
        if (WhyNoTranslation(file) is { } cause)
        {
            diagnostics.NoTranslation(file.Path, file.Discovered.Locale!, $"{cause} {file.Discovered.Neutral.Path}.");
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
            diagnostics.NoTranslation(file.Path, file.Discovered.Locale!, $"It has no original. Add {file.Discovered.Neutral.Path}.");
        }
    }

    /// <summary>Two files can have one folder when a <c>path</c> or a <c>@page</c> moves one of them.</summary>
    private TreeFile? FindOriginal(TreeFile file) =>
        originalsByRole.TryGetValue(RoleOf(file), out var originals)
            ? originals
                .Select(index => files[index])
                .OrderByDescending(original => original.Discovered.IsNamed(file.Discovered.Neutral.Stem))
                .First()
            : null;

    private void AddTranslation(TreeFile file, TreeFile original)
    {
        if (paired.TryGetValue(KeyOf(original, file.Discovered.Locale), out var first))
        {
            diagnostics.TwoTranslations(file.Path, first.Path, file.Discovered.Locale!);
        }

        paired[KeyOf(original, file.Discovered.Locale)] = file;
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
    private IEnumerable<TranslatedPath> PathFromOwnUrl(TreeFile file, TreeFile original)
    {
        var isWritten = (RouteUrl url) => url.Location.Line > 0;
        foreach (var url in file.Urls.Where(url => isWritten(url) && !original.Urls.Any(known => IsSame(known.Pattern, url.Pattern))))
        {
            if (url.Role == UrlRole.Main && original.MainPattern is { } main && DiffersInLastName(url.Pattern, main))
            {
                yield return new TranslatedPath(file.Discovered.Locale!, url.Pattern.Segments[^1].Parts[0].Text);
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
