namespace FileRouting.Compiler.Validation;

/// <summary>Every URL that the build can see the app answer. Each source is read only once a link needs it.</summary>
internal sealed class AppUrls(RouteModel model, UrlShapes shapes, OtherRoutes otherRoutes)
{
    private const string WebRoot = "wwwroot";
    private const string AnySubdomain = "any";

    private static readonly string[] FrameworkUrls =
    [
        "/_framework/*",
        "/_content/*",
        "/_blazor*",
        "/_routes",
        "/sitemap.xml",
        "/*.styles.css",
        "/openapi/*",
    ];

    private readonly Dictionary<string, bool> answers = new(StringComparer.Ordinal);

    private IProject Project => model.Options.Project;

    private UrlTrie<string> TreeRoutes => field ??= FindTreeRoutes();

    private HashSet<string> StaticFiles =>
        field ??= new(Project.List(WebRoot, "").Select(path => path[WebRoot.Length..]), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a percent-encoded path, from the app's root, leads somewhere. A library's may, since it can link to its app.</summary>
    public bool Answers(string path) =>
        model.Settings.Kind is ProjectKind.Library or ProjectKind.HostedClient || shapes.Contains(path) || answers.GetOrAdd(path, Search);

    /// <summary>The URL that a path is most likely a typo of, if any is close.</summary>
    public string? Nearest(string path)
    {
        path = path.ToLowerInvariant();
        var names = path.TrimEnd('/').Split('/');
        var routes = shapes
            .All.Select(entries => entries[0])
            .Where(route => route.Target.File.Kind != FileKind.Modal)
            .Select(route => FillIn(route.Shape, names));
        return Spelling.Nearest(path, routes.Concat(StaticFiles));
    }

    /// <summary>A shape as a URL, with the names of a path in the place of route parameters that take any text.</summary>
    private static string FillIn(UrlPattern shape, string[] names) =>
        "/"
        + string.Join(
            "/",
            shape.Segments.Select(
                (segment, i) =>
                    segment.Kind switch
                    {
                        SegmentKind.Literal => segment.Parts[0].Text,
                        SegmentKind.Parameter or SegmentKind.CatchAll when i + 1 < names.Length => names[i + 1],
                        _ => segment.ToString(),
                    }
            )
        );

    /// <summary>A <c>*</c> stands for any text, and <c>/api/*</c> also takes <c>/api</c>.</summary>
    private static bool Fits(string path, string known)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var pieces = known.Split('*');
        if (pieces.Length == 1)
        {
            return path.Equals(known, AnyCase);
        }

        if (known.TrimEnd('*') is [.., '/'] folder && path.Equals(folder[..^1], AnyCase))
        {
            return true;
        }

        if (!path.StartsWith(pieces[0], AnyCase))
        {
            return false;
        }

        var at = pieces[0].Length;
        for (var i = 1; i < pieces.Length - 1; i++)
        {
            var found = path.IndexOf(pieces[i], at, AnyCase);
            if (found < 0)
            {
                return false;
            }

            at = found + pieces[i].Length;
        }

        return path[at..].EndsWith(pieces[pieces.Length - 1], AnyCase);
    }

    private bool Search(string path)
    {
        var decoded = Uri.UnescapeDataString(path);
        return TreeRoutes.Match(path, AnySubdomain, out _) is not null
            || IsKnownUrl(decoded.TrimEnd('/'))
            || IsStaticFile(decoded)
            || IsRazorPage(decoded.TrimEnd('/'))
            || otherRoutes.Answers(path);
    }

    private bool IsKnownUrl(string path) => FrameworkUrls.Concat(model.Settings.KnownUrls).Any(known => Fits(path, "/" + known.Trim('/')));

    private bool IsStaticFile(string path) => StaticFiles.Contains(path) || StaticFiles.Contains(path.TrimEnd('/') + "/index.html");

    private bool IsRazorPage(string path)
    {
        var stem = model.Settings.PagesDir + path;
        return (model.Files.Find(stem + ".cshtml") ?? model.Files.Find(stem + "/Index.cshtml")) is not null;
    }

    private UrlTrie<string> FindTreeRoutes()
    {
        var trie = new UrlTrie<string>();
        foreach (var file in model.Files.Where(file => file.Kind != FileKind.Modal))
        {
            foreach (var url in file.Urls.SelectMany(url => model.FormsOf(file, url.Pattern)))
            {
                trie.Add(url.WithSubdomain(model.Settings.Subdomain), file.Path);
            }
        }

        return trie;
    }
}
