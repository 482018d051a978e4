namespace FileRouting.Compiler.Model;

/// <summary>The name that the last segment of a file's URL has in a locale.</summary>
internal sealed record TranslatedPath(string Locale, string Name);

/// <summary>Reads the <c>paths</c> of front matter.</summary>
internal sealed class TranslatedPathReader(LocaleNames locales, DiagnosticBag diagnostics)
{
    private const int MaxLength = 255;

    /// <summary>The URL whose last segment the <c>paths</c> of a file translate.</summary>
    public static UrlPattern? UrlOf(TreeFile file) =>
        file.Kind switch
        {
            FileKind.Layout => file.Folder?.Url,
            FileKind.Page => file.MainPattern,
            _ => null,
        };

    public KeyEffect Read(TreeFile file, YamlNode value)
    {
        if (locales.IsEmpty)
        {
            return new(file);
        }

        if (value.Kind != YamlKind.Map)
        {
            return new(file, "it must map locales to names, as in { fr: a-propos }.");
        }

        if (UrlOf(file) is not { } url || !PathTranslations.EndsInName(url))
        {
            return new(file, "it translates the fixed name at the end of the URL of a page, or of a layout's folder, and here is none.");
        }

        var paths = new List<TranslatedPath>();
        string? fault = null;
        foreach (var item in value.Items)
        {
            var name = item.Text.Trim().Trim('/');
            if (locales.Find(item.Key) is not { } locale)
            {
                diagnostics.UnknownLocale(value.LocationIn(file.Path), item.Key, "remove it from 'paths'");
            }
            else if (item.IsScalar && IsName(name))
            {
                paths.Add(new TranslatedPath(locale, NameGrammar.Normalize(name)));
            }
            else
            {
                fault ??= $"its value for {locale} must be one fixed name with no slash, such as a-propos.";
            }
        }

        return new(file with { Paths = paths }, fault);
    }

    private static bool IsName(string text) =>
        text is { Length: > 0 and <= MaxLength } and not ("." or "..")
        && text.IndexOfAny(['/', '\\', '?', '#', '%', '[', ']', '{', '}']) < 0
        && !text.Any(char.IsControl);
}
