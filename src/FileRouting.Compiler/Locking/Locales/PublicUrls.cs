namespace FileRouting.Compiler.Locking;

/// <summary>Tells how a visitor reaches one URL of a file, in each locale that has it.</summary>
internal static class PublicUrls
{
    public static IEnumerable<UrlPattern> Of(TreeFile file, UrlPattern url, RouteModel model) =>
        file.IsPage && !model.Locales.Names.IsEmpty ? LocalesOf(file, model).Select(locale => model.Locales.UrlIn(url, locale)) : [url];

    /// <summary>The spellings that redirect to those: with a prefix that is not needed, or with names that are not translated.</summary>
    public static IEnumerable<UrlPattern> OtherSpellings(TreeFile file, UrlPattern url, RouteModel model) =>
        from locale in file.IsPage ? LocalesOf(file, model) : []
        from prefix in new[] { model.Locales.Names.PrefixOf(locale), UrlPattern.OfLiterals([locale.ToLowerInvariant()]) }
        select prefix.Append(url);

    private static IEnumerable<string> LocalesOf(TreeFile page, RouteModel model) =>
        model.Locales.Names.All.Where(locale => model.Locales.Answers(page, locale));
}
