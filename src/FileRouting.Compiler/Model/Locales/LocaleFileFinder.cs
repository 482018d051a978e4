namespace FileRouting.Compiler.Model;

/// <summary>Follows links in a project with locales, where a page may link to a file that only another locale has.</summary>
internal sealed class LocaleFileFinder(FileList<TreeFile> files, LocaleNames locales) : FileFinder(files)
{
    /// <summary>The files whose path names a locale, with those of the first locale first.</summary>
    private ILookup<string, TreeFile> ByNeutralPath =>
        field ??= Files
            .Where(file => file.Discovered.Neutral != file.Source)
            .OrderBy(file => file.Discovered.Locale is not null)
            .ToLookup(file => file.Discovered.Neutral.Path, StringComparer.OrdinalIgnoreCase);

    private ILookup<int?, TreeFile> TranslationsByOriginal =>
        field ??= Files.Where(file => file.IsTranslation).ToLookup(file => file.Original);

    /// <summary>A link to <c>fr/setup.md</c> leads to <c>setup.md</c> while there is no such translation.</summary>
    public override TreeFile? Find(TreeFile page, string path)
    {
        var neutral = locales.WithoutFolder(page.Discovered.Root!.Directory, path, out _);
        return Files.Find(path) ?? Files.Find(neutral) ?? ByNeutralPath[neutral].FirstOrDefault();
    }

    public override TreeFile ShownFor(TreeFile page, TreeFile target)
    {
        var original = Files[target.Original ?? target.Index];
        return page.Discovered.Locale is null
            ? original
            : TranslationsByOriginal[original.Index].FirstOrDefault(file => file.Discovered.Locale == page.Discovered.Locale) ?? original;
    }
}
