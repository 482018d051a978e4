using System.Globalization;
using System.Text.RegularExpressions;

namespace FileRouting.Compiler.Discovery;

/// <summary>The locales of <c>FileRoutingLocales</c>, and how a path names one.</summary>
internal sealed class LocaleNames(IReadOnlyList<string> all, bool prefixesFirst)
{
    private static HashSet<string>? languages;

    /// <summary>As the setting spells them. The first is that of the original files.</summary>
    public IReadOnlyList<string> All => all;

    public bool PrefixesFirst => prefixesFirst;

    public bool IsEmpty => all.Count == 0;

    public static LocaleNames Read(Settings settings, DiagnosticBag diagnostics)
    {
        var prefix = settings.LocalePrefix.ToLowerInvariant();
        if (prefix is not ("asneeded" or "always"))
        {
            diagnostics.BadSetting("FileRoutingLocalePrefix", settings.LocalePrefix, "is not known. Use AsNeeded or Always.");
        }

        var names = new List<string>();
        foreach (var name in settings.Locales)
        {
            var fault =
                !IsLocale(name) ? $"has '{name}', and that is no locale. Write each as a language tag, as in en;fr;pt-BR."
                : names.Contains(name, StringComparer.OrdinalIgnoreCase) ? $"has '{name}' twice. Keep one."
                : null;
            if (fault is null)
            {
                names.Add(name);
            }
            else
            {
                diagnostics.BadSetting("FileRoutingLocales", string.Join(";", settings.Locales), fault);
            }
        }

        return new LocaleNames(names, prefix == "always");
    }

    /// <summary>Whether a name is a language tag of a language that .NET knows. With no culture data, any such tag is one.</summary>
    public static bool IsLocale(string name)
    {
        if (!Regex.IsMatch(name, @"\A[A-Za-z]{2,3}(-[A-Za-z]{4})?(-[A-Za-z]{2}|-[0-9]{3})?(-[A-Za-z0-9]{5,8})?\z"))
        {
            return false;
        }

        languages ??= new(
            CultureInfo.GetCultures(CultureTypes.NeutralCultures).Select(culture => culture.Name),
            StringComparer.OrdinalIgnoreCase
        );
        return languages.Count <= 1 || languages.Contains(name.Split('-')[0]);
    }

    /// <summary>The listed locale that a folder, a suffix or a key names, in any letter case and with <c>_</c> or <c>-</c>.</summary>
    public string? Find(string name) =>
        all.FirstOrDefault(locale => locale.Equals(name.Replace('_', '-'), StringComparison.OrdinalIgnoreCase));

    /// <summary>What goes before the URL of each page in a locale.</summary>
    public UrlPattern PrefixOf(string locale) =>
        locale == all[0] && !prefixesFirst ? UrlPattern.Root : UrlPattern.OfLiterals([locale.ToLowerInvariant()]);

    /// <summary>A path without the top folder of its root, if that is named for a locale.</summary>
    public string WithoutFolder(string root, string path, out string? locale)
    {
        var start = root.Length == 0 ? 0 : root.Length + 1;
        var end = IsEmpty || !RelativePaths.IsInside(path, root) ? -1 : path.IndexOf('/', start);
        locale = end < 0 ? null : Find(path[start..end]);
        return locale is null ? path : path.Remove(start, end + 1 - start);
    }

    /// <summary>Gives each file of a root its locale. A file that is excluded in the first locale is excluded in all.</summary>
    public List<DiscoveredFile> Assign(List<DiscoveredFile> files, string root, Func<string, bool> isExcluded)
    {
        if (IsEmpty)
        {
            return files;
        }

        files = files.ConvertAll(file => Locate(file, root));
        var excluded = new HashSet<string>(
            files.Where(file => file is { IsExcluded: true, Locale: null }).Select(PageOf),
            StringComparer.OrdinalIgnoreCase
        );
        return files.ConvertAll(file => file.Locale is not null && HasExcludedOriginal(file) ? file with { IsExcluded = true } : file);

        bool HasExcludedOriginal(DiscoveredFile file) =>
            (excluded.Count > 0 && excluded.Contains(PageOf(file))) || isExcluded(file.Neutral.Path);

        static string PageOf(DiscoveredFile file) => RelativePaths.Join(file.Neutral.Directory, file.Neutral.Stem);
    }

    /// <summary>Reads the locale of a file from its top folder or from its name, and where it would be with neither.</summary>
    private DiscoveredFile Locate(DiscoveredFile file, string root)
    {
        var path = WithoutFolder(root, file.Path, out var locale);
        var canHaveSuffix =
            (file.Source.HasContentFormat || file.Source.Format == FileFormat.Razor)
            && !file.Source.Stem.StartsWith("_Imports.", StringComparison.OrdinalIgnoreCase);
        if (canHaveSuffix && file.Source.Stem.LastIndexOf('.') is > 0 and var dot && Find(file.Source.Stem[(dot + 1)..]) is { } ofName)
        {
            path = RelativePaths.Join(RelativePaths.DirectoryOf(path), file.Source.Name.Remove(dot, file.Source.Stem.Length - dot));
            locale = ofName;
        }

        return locale is null ? file : file with { Neutral = new SourceFile(path), Locale = locale == all[0] ? null : locale };
    }
}
