using System.Globalization;

namespace FileRouting.Locales;

/// <summary>The <c>FileRoutingLocales</c> and <c>FileRoutingLocalePrefix</c> of a project that has locales.</summary>
/// <remarks>The code of this folder is reached through an instance of this class, so the trimmer drops it from an app that makes none.</remarks>
internal sealed class LocaleSettings(string[] names, bool prefixesFirst)
{
    /// <summary>A locale has at most a language, a script, a region and a variant.</summary>
    private const int MaxSubtags = 4;

    public string[] Names => names;

    public bool PrefixesFirst => prefixesFirst;

    public Editions EditionsOf(RouteTable table, List<RouteFile> files) => new SiteLocales(table, this, files);

    /// <inheritdoc cref="DocumentLocale.StartInBrowser"/>
    public void StartInBrowser() => DocumentLocale.StartInBrowser(this);

    /// <summary>The locale whose name a path starts with, in any letter case, and the path after that.</summary>
    public string? InPrefix(string path, out string rest)
    {
        var end = path.Length > 1 && path.IndexOf('/', 1) is > 0 and var slash ? slash : path.Length;
        foreach (var name in names)
        {
            if (end == name.Length + 1 && path.AsSpan(1, name.Length).Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                rest = end == path.Length ? "/" : path[end..];
                return name;
            }
        }

        rest = path;
        return null;
    }

    /// <summary>Null when every locale has a prefix and the path has none.</summary>
    public string? Of(string path) => InPrefix(path, out _) ?? (prefixesFirst ? null : names[0]);

    /// <summary>For the first wanted language that the app has, the same locale or else the nearest. Failing that, the first locale.</summary>
    public string Best(IEnumerable<string> wanted) => wanted.Select(Nearest).FirstOrDefault(name => name is not null) ?? names[0];

    public override string ToString() => string.Join(';', names) + (prefixesFirst ? " with a prefix for each" : "");

    /// <summary>A culture and its parents, as <c>zh-TW</c>, <c>zh-Hant</c> and <c>zh</c>. Only the tag itself where .NET does not know it.</summary>
    private static List<string> WithParents(string tag)
    {
        try
        {
            var chain = new List<string> { tag };
            for (var culture = CultureInfo.GetCultureInfo(tag).Parent; culture.Name.Length > 0; culture = culture.Parent)
            {
                chain.Add(culture.Name);
            }

            return chain;
        }
        catch (CultureNotFoundException)
        {
            return [tag];
        }
    }

    private static bool IsSame(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    /// <summary>The locale that a language tag names, or else one of its parent cultures, or else a locale that has such a parent.</summary>
    private string? Nearest(string tag)
    {
        var subtags = tag.Split('-', MaxSubtags + 1);
        if (!Array.Exists(names, name => IsSame(name.Split('-')[0], subtags[0])))
        {
            return null;
        }

        var shorter = Enumerable
            .Range(1, Math.Min(subtags.Length, MaxSubtags))
            .Reverse()
            .Select(count => string.Join('-', subtags[..count]));

        // .NET remembers each culture that it is asked for, so it is asked only for a language of the app's with a region.
        var candidates = shorter.SelectMany(name => name.Length == subtags[0].Length + 3 ? WithParents(name) : [name]).ToList();
        return candidates.Select(candidate => Array.Find(names, name => IsSame(name, candidate))).FirstOrDefault(IsFound)
            ?? candidates
                .Select(candidate => Array.Find(names, name => WithParents(name).Exists(parent => IsSame(parent, candidate))))
                .FirstOrDefault(IsFound);

        static bool IsFound(string? name) => name is not null;
    }
}
