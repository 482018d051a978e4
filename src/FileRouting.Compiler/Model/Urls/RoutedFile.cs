namespace FileRouting.Compiler.Model;

internal enum UrlRole
{
    /// <summary>The URL that links, the sitemap and redirects lead to.</summary>
    Main,

    /// <summary>A further URL that serves the file, from <c>aliases</c> or a later <c>@page</c>.</summary>
    Alias,

    /// <summary>An old URL, which redirects to the main one.</summary>
    Redirect,
}

/// <summary>One URL of a route, and where it was written.</summary>
internal sealed record RouteUrl(UrlPattern Pattern, UrlRole Role, SourceLocation Location);

/// <summary>What <c>layout:</c> says. The layout is null for <c>none</c>.</summary>
internal sealed record LayoutChoice(ClassifiedFile? Layout);

/// <summary>A file, with its URLs and what its front matter sets.</summary>
internal record RoutedFile : ClassifiedFile
{
    public RoutedFile(ClassifiedFile file)
        : base(file) { }

    /// <summary>The main URL, then the aliases, then the redirects. Empty for a file that is no route, or whose URL is not valid.</summary>
    public IReadOnlyList<RouteUrl> Urls { get; init; } = [];

    /// <summary>Its front matter as the app gets it, with each key once.</summary>
    public YamlNode? FrontMatter { get; init; }

    public bool IsDraft { get; init; }

    /// <summary>The name that its front matter gives the link to its main URL.</summary>
    public string? LinkName { get; init; }

    public LayoutChoice? LayoutChoice { get; init; }

    /// <summary>The index of the file that it translates. Null for a file that is no translation.</summary>
    public int? Original { get; init; }

    /// <summary>What its <c>paths</c>, and the URLs of its translations, make of the last segment of its URL.</summary>
    public IReadOnlyList<TranslatedPath> Paths { get; init; } = [];

    public bool IsTranslation => Original is not null;

    public UrlPattern? MainPattern => Urls.Count > 0 ? Urls[0].Pattern : null;

    /// <summary>The patterns at which the file itself answers, which leaves out the redirects.</summary>
    public List<UrlPattern> ServedPatterns()
    {
        var patterns = new List<UrlPattern>(Urls.Count);
        for (var i = 0; i < Urls.Count && Urls[i].Role != UrlRole.Redirect; i++)
        {
            patterns.Add(Urls[i].Pattern);
        }

        return patterns;
    }

    /// <summary>The patterns whose route values it receives: its own, or its folder's when it has none.</summary>
    public List<UrlPattern> ServedPatternsOrFolder() => Urls.Count > 0 ? ServedPatterns() : [Folder?.Url ?? UrlPattern.Root];

    /// <summary>The folder that it lies in, where <see cref="Folder"/> is named after a route itself: <c>/blog</c> for <c>Blog/Hello.md</c>.</summary>
    public TreeFolder? ContainingFolder => Reading is { Steps.Length: > 0 } ? Folder?.Parent : Folder;

    /// <summary>The URL that its relative URLs start from.</summary>
    public UrlPattern BaseUrl() => ContainingFolder?.Url ?? UrlPattern.Root;
}
