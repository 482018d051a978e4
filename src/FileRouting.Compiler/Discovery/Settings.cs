namespace FileRouting.Compiler.Discovery;

/// <summary>All that the project file says. Paths are relative to the project, with forward slashes.</summary>
internal sealed record Settings
{
    public string RootNamespace { get; init; } = "App";

    public string PagesDir { get; init; } = "Pages";

    public string LayoutsDir { get; init; } = "Layouts";

    public string Style { get; init; } = "Files";

    public string UrlCase { get; init; } = "Kebab";

    public string UrlsClass { get; init; } = "Urls";

    public bool HashUrls { get; init; }

    public IReadOnlyList<string> Locales { get; init; } = [];

    public string LocalePrefix { get; init; } = "AsNeeded";

    /// <summary>The name of the top folder's value that comes from the host, or empty.</summary>
    public string Subdomain { get; init; } = "";

    /// <summary>Files, and folders, that are not routes.</summary>
    public IReadOnlyList<string> Excludes { get; init; } = [];

    /// <summary>Each file or folder of <c>FileRoutingFrontMatter</c>, with the list of keys that its pages must have.</summary>
    public IReadOnlyList<NamedValue> RequiredKeys { get; init; } = [];

    /// <summary>URLs that are mapped elsewhere. A <c>*</c> stands for any text.</summary>
    public IReadOnlyList<string> KnownUrls { get; init; } = [];

    public IReadOnlyList<MatcherItem> Matchers { get; init; } = [];

    public IReadOnlyList<MountedFolder> Folders { get; init; } = [];

    /// <summary>The folder of each project that this one references.</summary>
    public IReadOnlyList<string> ReferencedProjects { get; init; } = [];

    /// <summary>The symbols for <c>#if</c>.</summary>
    public IReadOnlyList<string> Defines { get; init; } = [];

    /// <summary>Where the project's static web assets are served: empty, or ending in a slash.</summary>
    public string AssetBase { get; init; } = "";

    /// <summary>The project, as seen from the generated files: <c>../../../</c>, or a full path.</summary>
    public string PathToProject { get; init; } = "";

    /// <summary>The full path of the project's folder, ending in a slash. Only generated Razor uses it, since a relative path there would not resolve.</summary>
    public string ProjectDir { get; init; } = "";

    public ProjectKind Kind { get; init; } = ProjectKind.Server;

    /// <summary>Whether the project references FileRouting.Server.</summary>
    public bool HasServer { get; init; } = true;

    /// <summary>Whether the project's SDK compiles <c>.razor</c> files.</summary>
    public bool HasRazor { get; init; } = true;

    /// <summary>The whole paths of the referenced assemblies whose names start with <c>Microsoft.AspNetCore.Components</c>.</summary>
    public IReadOnlyList<string> BlazorAssemblies { get; init; } = [];

    /// <summary>The items of a property that is a list.</summary>
    public static string[] ListOf(string? property) =>
        Array.FindAll(Array.ConvertAll((property ?? "").Split(';', ',', '\n'), item => item.Trim()), item => item.Length > 0);

    /// <summary>No locale has a space in its name, so spaces part them too.</summary>
    public static string[] LocalesOf(string? property) => ListOf(property?.Replace(' ', ';').Replace('\t', ';'));

    /// <summary>The settings that are plain MSBuild properties. The function gives null for a property that is not set.</summary>
    public static Settings FromProperties(Func<string, string?> property)
    {
        var defaults = new Settings();
        return new Settings
        {
            Style = property("FileRoutingStyle") ?? defaults.Style,
            UrlCase = property("FileRoutingUrlCase") ?? defaults.UrlCase,
            UrlsClass = property("FileRoutingUrlsClass") ?? defaults.UrlsClass,
            Locales = LocalesOf(property("FileRoutingLocales")),
            LocalePrefix = property("FileRoutingLocalePrefix") ?? defaults.LocalePrefix,
            Subdomain = property("FileRoutingSubdomain")?.Trim() ?? "",
        };
    }

    /// <summary>Differs whenever a setting does.</summary>
    public override string ToString() =>
        string.Join(
            "\0",
            RootNamespace,
            PagesDir,
            LayoutsDir,
            Style,
            UrlCase,
            UrlsClass,
            AssetBase,
            PathToProject,
            ProjectDir,
            HashUrls,
            HasServer,
            HasRazor,
            (int)Kind,
            LocalePrefix,
            Subdomain,
            string.Join("\n", Locales),
            string.Join("\n", Excludes),
            string.Join("\n", RequiredKeys),
            string.Join("\n", KnownUrls),
            string.Join("\n", ReferencedProjects),
            string.Join("\n", BlazorAssemblies),
            string.Join("\n", Defines),
            string.Join("\n", Matchers),
            string.Join("\n", Folders)
        );
}

internal enum ProjectKind
{
    Library,
    Server,

    /// <summary>The <c>.Client</c> project of a Blazor Web App.</summary>
    HostedClient,
    WebAssembly,

    /// <summary>Any other app, such as one in a web view.</summary>
    Other,
}

/// <summary>An MSBuild item with one piece of metadata.</summary>
internal sealed record NamedValue(string Name, string Value)
{
    public override string ToString() => Name + "\0" + Value;
}

/// <summary>A <c>FileRoutingFolder</c>.</summary>
/// <param name="Name">The folder.</param>
/// <param name="Path">The URL that it is mounted at.</param>
/// <param name="Style">Empty for the style of the project.</param>
internal sealed record MountedFolder(string Name, string Path, string Style = "")
{
    public override string ToString() => string.Join("\0", Name, Path, Style);
}

/// <summary>A <c>FileRoutingMatcher</c>.</summary>
/// <param name="Name">What follows <c>=</c> in a file name.</param>
/// <param name="Pattern">A regular expression, or empty.</param>
/// <param name="Type">The full name of an enum or a parsable type, or empty.</param>
/// <param name="DefinedIn">The project file, or the file that it imports, which has the item.</param>
internal sealed record MatcherItem(string Name, string Pattern, string Type = "", string DefinedIn = "")
{
    public override string ToString() => string.Join("\0", Name, Pattern, Type, DefinedIn);
}
