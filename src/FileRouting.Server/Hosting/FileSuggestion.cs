namespace FileRouting.Hosting;

/// <summary>Names the file that would answer a URL. It goes in the folder that the app has for that URL, so that it gets that folder's guards.</summary>
internal sealed class FileSuggestion(RouteCatalog catalog, string pagesDir, NameStyle names)
{
    /// <summary>Null for a URL that no plain file name gives.</summary>
    public string? For(string path, FileKind kind)
    {
        var table = catalog.Table;
        (_, path) = table.Editions.Split(path);
        if (UrlTrie<bool>.Split(path) is not { } segments)
        {
            return null;
        }

        var places = new UrlTrie<Place>();
        foreach (
            var place in table.Files.Where(file => file.Source?.AssemblyName == catalog.Mounts[0].Name).SelectMany(PlacesOf).Distinct()
        )
        {
            places.Add(place.Url.Append(TableBuilder.Anything), place);
        }

        var found = places.Match(path, table.CurrentSubdomain(), out _)?.MaxBy(entry => entry.Target.Folder.AllGuards.Length);
        var rest = segments[(found?.Shape.WithoutSubdomain().Segments.Count(segment => segment.Kind != SegmentKind.CatchAll) ?? 0)..];
        return rest.All(IsPlainName) && names.WritePath(UrlPattern.OfLiterals(rest), kind) is { } file
            ? (found?.Target.Prefix ?? pagesDir + "/") + file
            : null;
    }

    private static bool IsPlainName(string name) => char.IsLetterOrDigit(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '-');

    private static Folder? Above(Folder? folder, int levels) => levels == 0 ? folder : Above(folder?.Parent, levels - 1);

    /// <summary>A group is the user's own choice, and a route parameter would take any name, unless a guard stands there.</summary>
    private static bool IsWorthNaming(Folder folder) =>
        FolderKey.EndsInSegment(folder.Key)
        && folder.Url.Segments.All(segment => segment.Kind != SegmentKind.CatchAll)
        && (folder.Url.Parameters.Length == 0 || folder.AllGuards.Length > 0);

    /// <summary>The folders on the way to a file, each as it is spelt on the disk.</summary>
    private IEnumerable<Place> PlacesOf(RouteFile file)
    {
        if (
            file.Folder is null
            || !catalog.Table.Editions.All[0].Has(file)
            || file is PageFile { Content: not null }
            || !file.Path.StartsWith(pagesDir + "/", StringComparison.Ordinal)
        )
        {
            yield break;
        }

        var parts = file.Path[(pagesDir.Length + 1)..].Split('/');
        var reading = names.ReadFile(FileNames.StemOf(parts[^1]), FileNames.FormatOf(parts[^1]));
        if (reading.Kind != file.Kind)
        {
            yield break;
        }

        // The Flat style may spell the folder of a guard with dots, as in admin._guard.cs.
        if (file is GuardFile && reading.Steps.Length > 0 && IsWorthNaming(file.Folder))
        {
            yield return PlaceAt(file.Folder, file.Path[..(file.Path.LastIndexOf('.', file.Path.LastIndexOf('.') - 1) + 1)]);
        }

        var folder = Above(file.Folder, reading.Steps.Length);
        for (var count = parts.Length - 1; count > 0 && folder is not null; count--)
        {
            if (IsWorthNaming(folder))
            {
                yield return PlaceAt(folder, $"{pagesDir}/{string.Join('/', parts[..count])}/");
            }

            folder = Above(folder, names.ReadDirectory(parts[count - 1]).Length);
        }

        Place PlaceAt(Folder at, string prefix) => new(at, prefix, file.Source!.Patterns);
    }

    private sealed record Place(Folder Folder, string Prefix, TreePatterns Patterns)
    {
        public UrlPattern Url => FolderKey.Url(Folder.Key, Patterns.Matchers).WithSubdomain(Patterns.Subdomain);
    }
}
