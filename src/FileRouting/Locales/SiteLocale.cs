using System.Collections.Concurrent;
using System.Globalization;

namespace FileRouting.Locales;

/// <summary>One locale of the running app.</summary>
internal sealed class SiteLocale(string name, bool isFirst, bool hasPrefix) : Edition
{
    private readonly ConcurrentDictionary<UrlPattern, UrlPattern> spellings = new();

    public override string Name => name;

    public CultureInfo Culture { get; } = CultureOf(name);

    public override UrlPattern Prefix { get; } = hasPrefix ? UrlPattern.OfLiterals([name.ToLowerInvariant()]) : UrlPattern.Root;

    public bool HasPrefix => hasPrefix;

    public PathTranslations Paths { get; } = new();

    /// <exception cref="InvalidOperationException">The app has no data for it.</exception>
    public static CultureInfo CultureOf(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException error)
        {
            throw new InvalidOperationException(
                $"FileRoutingLocales has {name}, and .NET has no such culture here. Turn InvariantGlobalization off, and have ICU installed.",
                error
            );
        }
    }

    /// <summary>Only the files of the first locale stand in for a missing translation.</summary>
    public override bool Has(RouteFile file) =>
        file is not ComponentFile { Translation.Locale: not null } own || IsWrittenHere(VersionOf(own));

    public override ComponentFile VersionOf(ComponentFile file) => file.Translation?.Versions.GetValueOrDefault(name) ?? file;

    public override bool Borrows(PageFile page) => VersionOf(page) is PageFile { Body: not null } shown && !IsWrittenHere(shown);

    public override UrlPattern Spell(UrlPattern url) =>
        spellings.GetOrAdd(url, static (url, self) => self.Prefix.Append(self.Paths.Apply(url)), this);

    public override bool SpellsOtherwise(UrlEntry<RouteFile> entry, bool pathHasPrefix) =>
        FileTranslation.HasLocales(entry.Target)
        && (pathHasPrefix != hasPrefix || (!entry.IsTranslated && Paths.Apply(entry.Pattern) != entry.Pattern));

    public override string? PathOfPage(RouteTable table, string path) => LocaleLinks.InLocale(table, path, this);

    public override void UseCulture() => CultureInfo.CurrentUICulture = CultureInfo.CurrentCulture = Culture;

    private bool IsWrittenHere(ComponentFile file) =>
        (file.Translation?.Locale ?? file.Source?.Patterns.Locales?.Names.FirstOrDefault())?.Equals(
            name,
            StringComparison.OrdinalIgnoreCase
        ) ?? isFirst;
}
