namespace FileRouting.Locales;

/// <summary>What ties a file to the same file in other locales.</summary>
internal sealed class FileTranslation
{
    /// <summary>The locale that the file is written in. Null for the first locale of its project.</summary>
    public string? Locale { get; set; }

    /// <summary>Set for a translation. A page that only a later locale has is an original itself.</summary>
    public string? OriginalPath { get; set; }

    public ComponentFile? Original { get; set; }

    /// <summary>The translations of an original, by locale.</summary>
    public Dictionary<string, ComponentFile> Versions { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What <c>paths</c> in its front matter says.</summary>
    public List<(string Locale, string Name)> Paths { get; } = [];

    /// <summary>Whether a route has a URL in each locale, as only the pages of a tree do.</summary>
    public static bool HasLocales(RouteFile? file) => file is PageFile page && (page.Source is not null || page.LazyMount is not null);
}
