using System.Diagnostics.CodeAnalysis;
using FileRouting.Patterns;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Table;

/// <summary>One file of a tree, or a component from outside it that takes part in a page.</summary>
internal sealed class RouteFile(FileKind kind, string path, [DynamicallyAccessedMembers(Reflected.Component)] Type? component)
{
    public FileKind Kind => kind;

    /// <summary>Relative to its project, with forward slashes.</summary>
    public string Path => path;

    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? Component { get; } = component;

    /// <summary>Null for a component that is in no tree.</summary>
    public IRouteSource? Source { get; init; }

    /// <summary>The same on the server and in the browser.</summary>
    public string Id => field ??= Source is null ? path : $"{Source.AssemblyName}/{path}";

    public string? FolderKey { get; init; }

    public Folder? Folder { get; set; }

    /// <summary>The main URL first.</summary>
    public List<UrlPattern> Patterns { get; } = [];

    /// <summary>Whether it has <c>@page</c> or <c>[Route]</c>, and so behaves as it would in a stock app.</summary>
    public bool HasRouteTemplate => Patterns.Exists(pattern => pattern.Template is not null);

    public List<UrlPattern>? OldPatterns { get; set; }

    public IEnumerable<UrlPattern> AllPatterns => Patterns.Concat(OldPatterns ?? []);

    /// <summary>The URL of its folder, with the matchers of its tree.</summary>
    public UrlPattern FolderUrl => FileRouting.Patterns.FolderKey.Url(FolderKey!, Source!.Patterns.Matchers);

    /// <summary>Null for a file of its project's first locale.</summary>
    public string? Locale { get; set; }

    /// <summary>Set for a translation.</summary>
    public string? OriginalPath { get; set; }

    /// <summary>The file that routing, guards and the cache know in the place of this translation.</summary>
    public RouteFile? Original { get; set; }

    public Dictionary<string, RouteFile>? Translations { get; set; }

    public List<(string Locale, string Name)>? TranslatedPaths { get; set; }

    /// <summary>Whether it has a URL for each locale, as only the pages of a tree do.</summary>
    public bool HasLocales => Kind == FileKind.Page && (Source is not null || LazyMount is not null);

    public bool IsDraft { get; set; }

    public bool IsDefaultLayout { get; set; }

    public bool ChoosesLayout { get; set; }

    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? ChosenLayout { get; set; }

    public string? Script { get; set; }

    public byte[]? FrontMatterJson { get; set; }

    /// <summary>As the build wrote it, with an image beside the file marked and not yet a URL. A translation has the keys of its original too.</summary>
    public FrontMatter FrontMatter =>
        field ??= (FrontMatterJson is null ? new FrontMatter([], path) : FrontMatterReader.Read(FrontMatterJson, path)).Over(
            Original?.FrontMatter
        );

    /// <summary>Set for a page that is only this text, and has no component of its own.</summary>
    public CompiledContent? Content { get; set; }

    /// <summary>The text of any content page, an <c>.mdx</c> one too.</summary>
    public CompiledContent? Body
    {
        get => field ?? Content;
        set;
    }

    public Guard? Guard { get; set; }

    /// <summary>Set on a <c>.load.cs</c> file, and on the components that it has been paired with.</summary>
    public ServerLoader? ServerLoader { get; set; }

    /// <summary>Tells whether the app has registered a type as a service.</summary>
    public Func<Type, bool>? IsService { get; set; }

    public Delegate? Map { get; set; }

    public bool AnswersGet { get; set; } = true;

    /// <summary>Set on the stand-in for a library that has not loaded yet.</summary>
    public Mount? LazyMount { get; init; }

    /// <summary>Whether it has passed <see cref="PathValueSources"/>, which each request would otherwise repeat.</summary>
    public bool HasSoundValueSources { get; set; }

    public ComponentFacts Facts => field ??= new ComponentFacts(Component!);

    public Loader? Loader => field ??= Loader.Find(this);

    /// <summary>The record of each <c>[RouteQuery]</c> property.</summary>
    /// <exception cref="InvalidOperationException">One cannot be bound.</exception>
    public (string Property, QueryShape Shape)[] QueryProperties =>
        field ??= [.. Facts.QueryRecords.Select(property => (property.Name, QueryShape.Require(property.PropertyType, path)))];

    /// <summary>The layouts around it, for the default layout that they were worked out with.</summary>
    public Tuple<RouteFile?, RouteFile[]>? Layouts { get; set; }

    /// <summary>Whether a folder's guard or its own <c>[Authorize]</c> stands before it.</summary>
    public bool IsGuarded => Folder?.AllGuards.Length > 0 || (Component is not null && Facts.Authorization.Length > 0);

    /// <summary>Whether it is in an assembly that can never be loaded in a browser.</summary>
    public bool IsServerOnly => (Source ?? IRouteSource.Of(Component!.Assembly))?.ServerOnly == true;

    /// <summary>Whether it or one of its guards has <c>[ExcludeFromInteractiveRouting]</c>.</summary>
    public bool IsStaticOnly =>
        Facts
            .Attributes.Concat(Folder?.AllGuards.SelectMany(guard => guard.Guard.Attributes) ?? [])
            .Any(attribute => attribute is ExcludeFromInteractiveRoutingAttribute);

    /// <summary>The file that shows in a locale: its translation, or else itself.</summary>
    public RouteFile In(SiteLocale? locale) =>
        locale is not null && Translations?.GetValueOrDefault(locale.Name) is { } translation ? translation : this;

    /// <summary>Only the files of the first locale stand in for a missing translation.</summary>
    public bool AnswersIn(SiteLocale? locale) => Locale is null || (locale is not null && In(locale).IsWrittenIn(locale));

    /// <summary>Whether it is content in another language than a locale's. A component may translate itself.</summary>
    public bool IsFallbackIn(SiteLocale? locale) => locale is not null && Body is not null && !IsWrittenIn(locale);

    private bool IsWrittenIn(SiteLocale locale) =>
        (Locale ?? Source?.Patterns.Locales?.Names.FirstOrDefault()) is { } own
            ? own.Equals(locale.Name, StringComparison.OrdinalIgnoreCase)
            : locale.IsFirst;
}
