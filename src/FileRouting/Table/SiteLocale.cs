using System.Collections.Concurrent;
using System.Globalization;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>One locale of the running app.</summary>
internal sealed class SiteLocale(string name, bool isFirst, bool hasPrefix)
{
    private readonly ConcurrentDictionary<UrlPattern, UrlPattern> spellings = new();

    public string Name => name;

    public CultureInfo Culture { get; } = CultureOf(name);

    /// <summary>What its pages' URLs start with. For the first locale that may be nothing.</summary>
    public UrlPattern Prefix { get; } = hasPrefix ? UrlPattern.OfLiterals([name.ToLowerInvariant()]) : UrlPattern.Root;

    public bool IsFirst => isFirst;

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

    /// <summary>The URL of a page as it is in this locale, with its prefix.</summary>
    public UrlPattern Spell(UrlPattern url) =>
        spellings.GetOrAdd(url, static (url, self) => self.Prefix.Append(self.Paths.Apply(url)), this);

    /// <summary>Makes it the culture of the calling code, and of all that this starts.</summary>
    public void Use() => CultureInfo.CurrentUICulture = CultureInfo.CurrentCulture = Culture;
}
