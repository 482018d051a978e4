namespace FileRouting.Compiler.Model;

/// <summary>Applies the keys of front matter that change a route at build time, and reports each key that has no effect.</summary>
internal sealed class FrontMatterEffects(
    FileList<TreeFile> files,
    CompilerOptions options,
    TranslatedPathReader paths,
    DiagnosticBag diagnostics
)
{
    private readonly List<TreeFile> namedLayouts =
    [
        .. files.Where(file => file is { IsNamedLayout: true, Discovered.IsNamedAsTranslation: false }),
    ];
    private readonly CacheKeys cacheKeys = new(files);
    private readonly FolderGuards guards = new(files);
    private readonly FrontMatterUrls urls = new(options.UrlGrammar, diagnostics);

    public TreeFile Apply(TreeFile file)
    {
        var written = file.Parsed.WrittenFrontMatter;
        if (file is { IsRoute: true, Kind: not FileKind.Endpoint })
        {
            written = file.Discovered.Conventions.ReadFrontMatter(written, file.IsPage, file.Folder?.Prefix);
        }

        if (written is null)
        {
            return file;
        }

        var frontMatter = FrontMatterValues.Normalize(written);
        file = file with { FrontMatter = frontMatter };

        // Aliases and redirects are checked against the main URL, so the key that sets it comes first.
        var path = frontMatter.Find(FrontMatterKeys.Path);
        if (path is not null)
        {
            file = ApplyKey(file, path);
        }

        foreach (var value in frontMatter.Items)
        {
            if (!ReferenceEquals(value, path))
            {
                file = ApplyKey(file, value);
            }
        }

        if (file is { IsRoute: true, IsDraft: false } && FrontMatterValues.FindUnpublished(frontMatter) is { } unpublished)
        {
            diagnostics.NoEffect(
                unpublished.LocationIn(file.Path),
                unpublished.Key,
                "only the Docs style reads it, so anyone can open this page. Write 'draft: true' to hide it."
            );
        }

        return file;
    }

    private TreeFile ApplyKey(TreeFile file, YamlNode value)
    {
        if (FrontMatterKeys.Find(value.Key) is not { } key)
        {
            return file;
        }

        var fault = FrontMatterValues.WhyOutOfScope(key, file) ?? FrontMatterValues.WhyWrongShape(key, value);
        var effect = fault is null ? EffectOf(key, file, value) : new KeyEffect(file, fault);
        if (effect.Fault is not null && value.Kind != YamlKind.Null)
        {
            diagnostics.NoEffect(value.LocationIn(file.Path), value.WrittenKey ?? value.Key, effect.Fault);
        }

        return effect.File;
    }

    /// <summary>A key that only the running app reads has no case here.</summary>
    private KeyEffect EffectOf(FrontMatterKey key, TreeFile file, YamlNode value) =>
        key.Name switch
        {
            FrontMatterKeys.Path => urls.ReplaceMain(file, value),
            FrontMatterKeys.Aliases => urls.Add(file, value, UrlRole.Alias),
            FrontMatterKeys.RedirectFrom => urls.Add(file, value, UrlRole.Redirect),
            FrontMatterKeys.Paths => paths.Read(file, value),
            FrontMatterKeys.Layout => ChooseLayout(file, value),
            FrontMatterKeys.Name => new(file with { LinkName = value.Text }),
            FrontMatterKeys.Draft => new(file with { IsDraft = value.Text == "true" }),
            FrontMatterKeys.Cache when value.Text != "false" => new(file, WhyNeverCached(file)),
            FrontMatterKeys.CacheTags => new(file, cacheKeys.WhyTagsHaveNoEffect(file, value)),
            FrontMatterKeys.Stale => new(file, cacheKeys.WhyStaleHasNoEffect(file, value)),
            _ => new(file),
        };

    private string? WhyNeverCached(TreeFile page)
    {
        if (page.IsNamedLayout)
        {
            return "a named layout has no folder of pages. Move it to a folder's layout, or to each page.";
        }

        if (guards.Covering(page) is [var guard, ..])
        {
            return $"{guard.Path} covers this page, and a guarded page is never cached. Remove it.";
        }

        if (page.Parsed.Attributes.Any(attribute => attribute.Name == "Authorize"))
        {
            return "a page with [Authorize] is never cached. Remove it.";
        }

        if (page.Parsed.Razor?.RenderMode is { } mode && !mode.Text.Contains("WebAssembly"))
        {
            return "a page that is interactive on the server is never cached. Remove it.";
        }

        return null;
    }

    private KeyEffect ChooseLayout(TreeFile file, YamlNode value)
    {
        if (file.Parsed.Razor?.Layout is not null)
        {
            return new(file, "the file also has @layout. Keep one.");
        }

        if (value.Text.ToLowerInvariant() is "none" or "false")
        {
            return new(file with { LayoutChoice = new(LayoutIndex: null) });
        }

        if (namedLayouts.Find(layout => UrlPattern.SameName(layout.Discovered.Neutral.Stem, value.Text)) is { } chosen)
        {
            return new(file with { LayoutChoice = new(chosen.Index) });
        }

        return new(file, $"there is no {options.Settings.LayoutsDir}/{value.Text}.razor. Add it, or use 'none'.");
    }
}

/// <summary>A file once a key has been applied, and why all or some of that key's value could not be.</summary>
internal sealed record KeyEffect(TreeFile File, string? Fault = null);
