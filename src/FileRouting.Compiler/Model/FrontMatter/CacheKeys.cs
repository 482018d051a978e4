namespace FileRouting.Compiler.Model;

/// <summary>Checks the keys of front matter that go with <c>cache</c>. Each method returns null when all is well.</summary>
internal sealed class CacheKeys(FileList<TreeFile> files)
{
    private const string NotCached = "the page is not cached. Add 'cache', as in cache: 5m.";

    /// <summary>The folders whose layout gives their pages a default.</summary>
    private HashSet<string> CachedFolders =>
        field ??= new(
            files
                .Where(file =>
                    file is { Kind: FileKind.Layout, Folder: not null }
                    && file.Parsed.WrittenFrontMatter?.Find(FrontMatterKeys.Cache) is not null
                )
                .Select(layout => layout.Folder!.Key),
            StringComparer.OrdinalIgnoreCase
        );

    public string? WhyTagsHaveNoEffect(TreeFile page, YamlNode tags)
    {
        if (!HasCache(page))
        {
            return NotCached;
        }

        var names = (tags.Kind == YamlKind.List ? tags.Items : [tags])
            .SelectMany(tag => tag.Text.Split('{').Skip(1))
            .Select(piece => piece.Split('}')[0]);
        return page.MainPattern is { } url && names.FirstOrDefault(name => url.FindParameter(name) is null) is { } unknown
            ? $"the path has no value '{unknown}', so {{{unknown}}} stays as it is. {Signatures.SuggestNames(url)}"
            : null;
    }

    /// <summary>Away from <c>cache</c>, a value that is no time is the app's own, as in <c>stale: true</c>.</summary>
    public string? WhyStaleHasNoEffect(TreeFile file, YamlNode value) =>
        (HasCache(file), CacheTime.Parse(value.Text)) switch
        {
            (true, null) when value.Kind != YamlKind.Flag => "it must be 'forever' or a time such as 60s, 5m, 2h or 1d.",
            (false, not null) when value.Kind == YamlKind.Text => NotCached,
            _ => null,
        };

    private bool HasCache(TreeFile file) =>
        file.FrontMatter?.Find(FrontMatterKeys.Cache) is not null
        || file.Folder?.FromRoot().Exists(folder => CachedFolders.Contains(folder.Key)) == true;
}
