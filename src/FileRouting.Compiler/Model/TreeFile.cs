namespace FileRouting.Compiler.Model;

/// <summary>What <c>layout:</c> says: the index of a layout's file, or null for <c>none</c>.</summary>
internal sealed record LayoutChoice(int? LayoutIndex);

/// <summary>Where a folder stands among its siblings, and what it is called.</summary>
internal sealed record FolderPlace(UrlPattern Url, int Order, string? Title);

/// <summary>A file, with what it does in the tree. Each step of <see cref="ModelBuilder"/> returns a copy with more of it set, in the order below.</summary>
internal sealed record TreeFile(ConvertedFile Converted)
{
    public ParsedFile Parsed => Converted.Parsed;

    public DiscoveredFile Discovered => Parsed.Discovered;

    public SourceFile Source => Discovered.Source;

    public string Path => Source.Path;

    public int Index => Discovered.Index;

    /// <summary>The folder whose layouts and guards it has. Null in the layouts folder.</summary>
    public TreeFolder? Folder { get; init; } = Converted.Parsed.Discovered.FolderByName;

    /// <summary>The folder that its directory stands for. A translation may have been moved to that of its original.</summary>
    public TreeFolder? DirectoryFolder { get; init; } = Converted.Parsed.Discovered.DirectoryFolder;

    /// <summary>Null for a file that is left alone. Only <see cref="FileClassifier"/> changes it.</summary>
    public FileKind? Kind { get; init; } = Converted.Parsed.Discovered.KindByName;

    /// <summary>Why it is left alone if it is, for the detailed log.</summary>
    public string SkipReason { get; init; } = Converted.Parsed.Discovered.SkipReason;

    /// <summary>A layout of the Flat style with no index, which also answers its own URL.</summary>
    public bool IsAlsoPage { get; init; }

    /// <summary>Its name is a typo of a guard's, as <c>_Gaurd.cs</c> is. It counts as a guard that denies everyone until it is renamed.</summary>
    public bool IsMisspeltGuard { get; init; }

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

    /// <summary>The folders that a table of contents has placed, of which this is the first page that it lists.</summary>
    public IReadOnlyList<FolderPlace> FolderPlaces { get; init; } = [];

    /// <summary>Null for a file that is not content.</summary>
    public LinkedContent? Content { get; init; }

    public FileCode Code { get; init; } = FileCode.None;

    public SpecialFile? Special => SpecialFiles.Of(Kind);

    public bool IsPage => Kind == FileKind.Page || IsAlsoPage;

    public bool IsRoute => IsPage || Kind is FileKind.Endpoint or FileKind.Modal or FileKind.Asset;

    public bool IsContent => Kind is not null && Source.HasContentFormat;

    /// <summary>A Markdown or HTML page, which needs no class.</summary>
    public bool IsPlainContentPage => Kind == FileKind.Page && Source.Format is FileFormat.Markdown or FileFormat.Html;

    /// <summary>A Markdown, MDX or HTML page. The app can read its text at run time.</summary>
    public bool IsContentPage => Kind == FileKind.Page && Source.HasContentFormat;

    public bool HasClass => Source.Format == FileFormat.Razor || (IsContent && !IsPlainContentPage);

    /// <summary>A layout of the layouts folder, which pages choose by its name.</summary>
    public bool IsNamedLayout => Kind == FileKind.Layout && Folder is null;

    public bool IsDefaultLayout => IsNamedLayout && !Discovered.IsNamedAsTranslation && Discovered.IsNamed("Default");

    /// <summary>A guard that the build added, and that may therefore share its folder with a real one.</summary>
    public bool IsSyntheticGuard => Discovered.IsGuardCopiedToMount || IsMisspeltGuard;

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

    /// <summary>The folder that it lies in: <c>/blog</c> for <c>Blog/Hello.md</c>, whose own <see cref="Folder"/> is <c>/blog/hello</c>.</summary>
    public TreeFolder? ContainingFolder => Discovered.Reading is { Steps.Length: > 0 } ? Folder?.Parent : Folder;

    /// <summary>The URL that its relative URLs start from.</summary>
    public UrlPattern BaseUrl() => ContainingFolder?.Url ?? UrlPattern.Root;
}
