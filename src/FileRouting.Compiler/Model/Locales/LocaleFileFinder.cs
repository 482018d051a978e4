namespace FileRouting.Compiler.Model;

/// <summary>Follows links in a project with locales, where a page may link to a file that only another locale has.</summary>
internal sealed class LocaleFileFinder(FileList<RoutedFile> files, LocaleNames locales) : FileFinder(files)
{
    /// <summary>The files whose path names a locale, with those of the first locale first.</summary>
    private ILookup<string, RoutedFile> ByNeutralPath =>
        field ??= Files
            .Where(file => file.Neutral != file.Source)
            .OrderBy(file => file.Locale is not null)
            .ToLookup(file => file.Neutral.Path, StringComparer.OrdinalIgnoreCase);

    private ILookup<int?, RoutedFile> TranslationsByOriginal =>
        field ??= Files.Where(file => file.IsTranslation).ToLookup(file => file.Original);

    /// <summary>A link to <c>fr/setup.md</c> leads to <c>setup.md</c> while there is no such translation.</summary>
    public override RoutedFile? Find(RoutedFile page, string path)
    {
        var neutral = locales.WithoutFolder(page.Root!.Directory, path, out _);
        return Files.Find(path) ?? Files.Find(neutral) ?? ByNeutralPath[neutral].FirstOrDefault();
    }

    public override RoutedFile ShownFor(RoutedFile page, RoutedFile target)
    {
        var original = Files[target.Original ?? target.Index];
        return page.Locale is null
            ? original
            : TranslationsByOriginal[original.Index].FirstOrDefault(file => file.Locale == page.Locale) ?? original;
    }
}
