namespace FileRouting.Compiler.Model;

/// <summary>Collects the images and downloads that content pages link to, and gives each a URL that no other route has.</summary>
internal sealed class LinkedAssets(FileList<TreeFile> files)
{
    private readonly Dictionary<string, TreeFile> assets = new(StringComparer.Ordinal);
    private HashSet<string>? takenUrls;

    /// <summary>Null for a file that is not served. An asset is a draft for as long as only drafts link to it.</summary>
    public UrlPattern? Link(TreeFile page, TreeFile file)
    {
        if (!assets.TryGetValue(file.Path, out var asset))
        {
            if (!FileClassifier.CanBeAsset(file))
            {
                return null;
            }

            asset = FileClassifier.AsAsset(file) with { Urls = [new RouteUrl(FreeUrl(file), UrlRole.Main, file.Path)], IsDraft = true };
        }

        assets[file.Path] = asset with { IsDraft = asset.IsDraft && page.IsDraft };
        return asset.MainPattern;
    }

    /// <summary>The file as a route, if a page has linked to it.</summary>
    public TreeFile? Find(TreeFile file) => assets.TryGetValue(file.Path, out var asset) ? asset : null;

    private UrlPattern FreeUrl(TreeFile file)
    {
        takenUrls ??= new HashSet<string>(
            files
                .Where(route => route.Kind != FileKind.Modal)
                .SelectMany(route => route.Urls)
                .SelectMany(url => url.Pattern.Shapes())
                .Select(shape => shape.Key()),
            StringComparer.OrdinalIgnoreCase
        );
        var folder = file.DirectoryFolder!.Url;
        var url = folder.Append(Segment.Literal(file.Source.Name));
        if (takenUrls.Add(url.Key()))
        {
            return url;
        }

        return folder.Append(Segment.Literal(file.Source.Name.Insert(file.Source.Stem.Length, "-" + Fingerprint.Of(file.Path)[..8])));
    }
}
