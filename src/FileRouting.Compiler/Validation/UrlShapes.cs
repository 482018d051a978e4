namespace FileRouting.Compiler.Validation;

/// <summary>A URL of a file.</summary>
internal sealed record FileUrl(TreeFile File, RouteUrl Url);

/// <summary>
/// The pages, endpoints and modals of each URL shape. A pattern has one shape for each way to leave out its optional segments.
/// Assets are left out: each was given a URL that no other route has.
/// </summary>
internal sealed class UrlShapes
{
    private readonly Dictionary<string, List<UrlEntry<FileUrl>>> byKey = new(StringComparer.OrdinalIgnoreCase);

    private readonly string subdomain;

    public UrlShapes(FileList<TreeFile> files, string subdomain)
    {
        this.subdomain = subdomain;
        foreach (var file in files.Where(file => file is { Kind: not FileKind.Asset, IsTranslation: false }))
        {
            foreach (var url in file.Urls)
            {
                Add(new FileUrl(file, url));
            }
        }
    }

    public IEnumerable<IReadOnlyList<UrlEntry<FileUrl>>> All => byKey.Values;

    public bool Contains(string key) => byKey.ContainsKey(key);

    private void Add(FileUrl route)
    {
        foreach (var shape in route.Url.Pattern.Shapes())
        {
            // A modal's URL goes in the query, so it clashes only with another modal's.
            var key = (route.File.Kind == FileKind.Modal ? "+" : "") + shape.WithSubdomain(subdomain).Key();
            byKey.GetOrAdd(key, _ => []).Add(new UrlEntry<FileUrl>(route, route.Url.Pattern, shape));
        }
    }
}
