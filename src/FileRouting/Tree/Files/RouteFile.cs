namespace FileRouting.Tree;

/// <summary>
/// One file of a tree, or a component from outside it that takes part in a page. Each kind of file is a class that derives from this.
/// Its setters are for building the table, after which it never changes.
/// </summary>
internal abstract class RouteFile(FileKind kind, string path)
{
    public FileKind Kind => kind;

    /// <summary>Relative to its project, with forward slashes.</summary>
    public string Path => path;

    /// <summary>Null for a component that is in no tree.</summary>
    public IRouteSource? Source { get; set; }

    /// <summary>The same on the server and in the browser.</summary>
    public string Id => field ??= Source is null ? path : $"{Source.AssemblyName}/{path}";

    public string? FolderKey { get; set; }

    public Folder? Folder { get; set; }

    /// <summary>The URL of its folder, with the matchers of its tree.</summary>
    public UrlPattern FolderUrl =>
        FileRouting.Patterns.FolderKey.Url(FolderKey!, Source!.Patterns.Matchers).WithSubdomain(Source.Patterns.Subdomain);

    /// <summary>The URLs that it answers, the main one first. Empty for a file that serves its folder, as a layout does.</summary>
    public List<UrlPattern> Patterns { get; } = [];

    /// <summary>Those, and the old URLs that redirect to it.</summary>
    public virtual IEnumerable<UrlPattern> AllPatterns => Patterns;

    /// <summary>Every guard that covers it, outermost first, with the folder where that guard takes effect.</summary>
    public (GuardFile Guard, Folder Folder)[] Guards => Folder?.AllGuards ?? [];

    /// <summary>Whether a folder's guard or its own <c>[Authorize]</c> stands before it.</summary>
    public virtual bool IsGuarded => Guards.Length > 0;

    /// <summary>A draft is a route in Development only, and so is a file that only drafts link to.</summary>
    public bool IsDraft { get; set; }

    public virtual bool AnswersGet => true;

    /// <summary>Null for a file that neither is a translation nor has one.</summary>
    public FileTranslation? Translation { get; set; }

    /// <summary>Tells whether the app has registered a type as a service.</summary>
    public Func<Type, bool>? IsService { get; set; }
}

/// <summary>A <c>.route.cs</c> file.</summary>
internal sealed class EndpointFile(string path, Delegate map, bool answersGet) : RouteFile(FileKind.Endpoint, path)
{
    /// <summary>Takes a <c>RouteGroupBuilder</c>, and maps the file's handlers on it.</summary>
    public Delegate Map => map;

    public override bool AnswersGet => answersGet;
}

/// <summary>An image or a download that a content page links to. It is embedded in the assembly under its own path.</summary>
internal sealed class AssetFile(string path) : RouteFile(FileKind.Asset, path);
