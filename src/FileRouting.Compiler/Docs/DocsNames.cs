namespace FileRouting.Compiler.Docs;

/// <summary>The rules of the Docs style that depend on a name's neighbours: which file is a folder's page, and which names lose their prefix.</summary>
internal sealed class DocsNames : RootNames
{
    /// <summary>The names of a folder's page, the strongest first.</summary>
    private static readonly string[] IndexNames = ["index", "_index", "readme"];

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    // The position in IndexNames of the page of each directory that has one. This and pagePaths are keyed by DiscoveredFile.ScopedKey.
    private readonly Dictionary<string, int> indexRanks = new(AnyCase);

    // Each directory that holds a part of the tree, as it is spelt.
    private readonly Dictionary<string, string> directories = new(AnyCase);
    private readonly HashSet<string> urlsOfOriginals = new(AnyCase);
    private readonly HashSet<string> pagePaths = new(AnyCase);

    // The names that would give each URL if all prefixes went: those of pages, and those of directories.
    private readonly Dictionary<string, HashSet<string>> pageNames = new(AnyCase);
    private readonly Dictionary<string, HashSet<string>> directoryNames = new(AnyCase);

    /// <summary>Takes the files of one root that are not excluded.</summary>
    public DocsNames(IEnumerable<DiscoveredFile> files, NameStyle style)
        : base(style)
    {
        foreach (
            var file in files
                .Where(file => style.Reads(file.Source.Name) && !IsSample(file.Source))
                .OrderBy(file => file.IsNamedAsTranslation)
        )
        {
            AddDirectories(file.Neutral.Directory, isOriginal: !file.IsNamedAsTranslation);
            if (file.Source.Format != FileFormat.CSharp)
            {
                AddPage(file);
            }
        }
    }

    /// <summary>Whether it is C# that is no guard, endpoint, loader or code-behind.</summary>
    public override bool IsSample(SourceFile file) =>
        file is { Format: FileFormat.CSharp, Stem.Length: > 0 }
        && !file.Name.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase)
        && FileNames.ComponentOfLoader(file.Name) is null
        && Style.ReadFile(file.Stem, file.Format).Kind is null;

    public override (NameStep[] Steps, NamePrefix? Prefix) ReadDirectory(string directory)
    {
        var name = RelativePaths.NameOf(directory);
        var prefix = NamePrefixes.Read(name);
        return (
            Style.ReadDirectory(prefix is null || KeepsPrefix(RelativePaths.DirectoryOf(directory), name) ? name : prefix.Rest),
            prefix
        );
    }

    /// <summary>The reading has no kind for a <c>README.md</c> or an <c>_index.md</c> whose folder has another page.</summary>
    public override (NameReading Reading, NamePrefix? Prefix) ReadFile(DiscoveredFile discovered)
    {
        var file = discovered.Neutral;
        if (IndexRank(file) is { } rank)
        {
            var isOutranked = indexRanks.TryGetValue(discovered.ScopedKey(file.Directory), out var best) && best < rank;
            var isReadmeOfPage = IndexNames[rank] == "readme" && pagePaths.Contains(discovered.ScopedKey(file.Directory));
            return (new NameReading(isOutranked || isReadmeOfPage ? null : FileKind.Page), null);
        }

        // In 404.route.cs the number is the whole name, and not a prefix of "route".
        var prefix =
            NamePrefixes.Read(file.Stem) is { } read && (file.Format != FileFormat.CSharp || read.Rest.Contains('.')) ? read : null;
        var stem = prefix is null || KeepsPrefix(file.Directory, file.Stem) ? file.Stem : prefix.Rest;
        var reading = Style.ReadFile(stem, file.Format);

        // A page that is named like a directory beside it belongs to that folder, with its layout and its guard, however each is spelt.
        if (reading is { Kind: FileKind.Page, Steps.Length: > 0 } && (DirectoryNamed(file.Stem) ?? DirectoryNamed(stem)) is { } directory)
        {
            reading = reading with { Steps = ReadDirectory(directory).Steps };
        }

        return (reading, prefix);

        string? DirectoryNamed(string name) =>
            directories.TryGetValue(RelativePaths.Join(file.Directory, name), out var found) ? found : null;
    }

    private static int? IndexRank(SourceFile file)
    {
        var rank = Array.IndexOf(IndexNames, file.Stem.ToLowerInvariant());
        var isMarkdown = file.Format is FileFormat.Markdown or FileFormat.Mdx;
        return (rank == 0 && file.Format != FileFormat.CSharp) || (rank > 0 && isMarkdown) ? rank : null;
    }

    /// <summary>Two names that differ only in hyphens or spaces may still give one URL.</summary>
    private static string UrlKey(string directory, string name) =>
        directory + "/" + (NamePrefixes.Read(name)?.Rest ?? name).Replace("-", "").Replace(" ", "");

    private static void Add(Dictionary<string, HashSet<string>> names, string directory, string name) =>
        names.GetOrAdd(UrlKey(directory, name), _ => new(AnyCase)).Add(name);

    private static bool Clashes(Dictionary<string, HashSet<string>> names, string directory, string name) =>
        names.TryGetValue(UrlKey(directory, name), out var same) && same.Count > 1 && same.Contains(name);

    private bool KeepsPrefix(string directory, string name)
    {
        var wouldReplaceIndex = AnyCase.Equals(NamePrefixes.Read(name)!.Rest, "index") && indexRanks.ContainsKey(directory);
        return wouldReplaceIndex || Clashes(pageNames, directory, name) || Clashes(directoryNames, directory, name);
    }

    private void AddDirectories(string directory, bool isOriginal)
    {
        for (; directory.Length > 0 && !directories.ContainsKey(directory); directory = RelativePaths.DirectoryOf(directory))
        {
            directories[directory] = directory;
            var (parent, name) = (RelativePaths.DirectoryOf(directory), RelativePaths.NameOf(directory));
            if (isOriginal)
            {
                urlsOfOriginals.Add(UrlKey(parent, name));
            }

            // A directory of translations that is numbered in another way is still the folder of its originals.
            if (isOriginal || !urlsOfOriginals.Contains(UrlKey(parent, name)))
            {
                Add(directoryNames, parent, name);
            }
        }
    }

    private void AddPage(DiscoveredFile discovered)
    {
        var file = discovered.Neutral;
        var rank = IndexRank(file);
        if (rank is null)
        {
            pagePaths.Add(discovered.ScopedKey(RelativePaths.Join(file.Directory, file.Stem)));
        }
        else if (!indexRanks.TryGetValue(discovered.ScopedKey(file.Directory), out var best) || rank < best)
        {
            indexRanks[discovered.ScopedKey(file.Directory)] = rank.Value;
        }

        // A translation that is numbered in another way must not move its original.
        if (!discovered.IsNamedAsTranslation)
        {
            var path = rank is null ? RelativePaths.Join(file.Directory, file.Stem) : file.Directory;
            Add(pageNames, RelativePaths.DirectoryOf(path), RelativePaths.NameOf(path));
        }
    }
}
