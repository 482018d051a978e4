namespace FileRouting.Tasks;

/// <summary>All that the project file says. Paths are relative to the project, with forward slashes.</summary>
internal sealed class Settings
{
    public string RootNamespace = "App";
    public string PagesDir = "Pages";
    public string LayoutsDir = "Layouts";
    public string Style = "Files";
    public string UrlCase = "Kebab";
    public string UrlsClass = "Urls";
    public bool HashUrls;

    /// <summary>Files, and folders, that are not routes.</summary>
    public string[] Excludes = [];

    /// <summary>URLs that are mapped elsewhere. A <c>*</c> stands for any text.</summary>
    public string[] KnownUrls = [];

    public NamedValue[] Matchers = [];

    /// <summary>Each folder, with the URL that it is mounted at.</summary>
    public NamedValue[] Folders = [];

    /// <summary>The symbols for <c>#if</c>.</summary>
    public string[] Defines = [];

    /// <summary>Where the project's static web assets are served: empty, or ending in a slash.</summary>
    public string AssetBase = "";

    /// <summary>The project, as seen from the generated files: <c>../../../</c>, or a full path.</summary>
    public string WayBack = "";

    public ProjectKind Kind = ProjectKind.Server;

    /// <summary>Whether the project references FileRouting.Server.</summary>
    public bool HasServer = true;

    /// <summary>Whether the project's SDK compiles <c>.razor</c> files.</summary>
    public bool HasRazor = true;

    /// <summary>Differs whenever a setting does.</summary>
    public override string ToString() => string.Join(
        "\0",
        RootNamespace,
        PagesDir,
        LayoutsDir,
        Style,
        UrlCase,
        UrlsClass,
        AssetBase,
        WayBack,
        (HashUrls ? "h" : "") + (HasServer ? "s" : "") + (HasRazor ? "r" : "") + (char)('0' + (int)Kind),
        string.Join("\n", Excludes),
        string.Join("\n", KnownUrls),
        string.Join("\n", Defines),
        string.Join("\n", (object[])Matchers),
        string.Join("\n", (object[])Folders));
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
internal sealed class NamedValue(string name, string value)
{
    public readonly string Name = name;
    public readonly string Value = value;

    public override string ToString() => Name + "\0" + Value;
}
