namespace FileRouting.Compiler.Model;

/// <summary>
/// Puts the files of a later locale behind the guards of the folder that they translate, where the two folders differ by a group or by
/// a translated name. So <c>fr/Hr/primes.md</c> stays guarded when <c>Hr</c> moves into <c>(staff)</c>, and so does <c>fr/rh/primes.md</c>.
/// </summary>
internal sealed class TranslatedFolders
{
    private readonly GuardInheritance<string> guards = new();
    private readonly HashSet<string> foldersOfPages = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The folders of the first locale that are no groups, by the key of their URL.</summary>
    private readonly Dictionary<string, List<TreeFolder>> originals = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The file whose <c>paths</c> give a name to a folder, by the locale, the URL above the folder and that name.</summary>
    private readonly Dictionary<string, TreeFile> translatedNames = new(StringComparer.OrdinalIgnoreCase);

    public static FileList<TreeFile> Place(FileList<TreeFile> files, LocaleNames locales, DiagnosticBag diagnostics)
    {
        if (locales.IsEmpty || !files.Any(file => file.Kind == FileKind.Guard))
        {
            return files;
        }

        var folders = new TranslatedFolders();
        foreach (var file in files.Where(file => file is { Discovered.Locale: null, Kind: not null, Folder: not null }))
        {
            folders.AddOriginal(file, locales);
        }

        return files.Map(file => file is { Discovered.Locale: not null, Folder.IsHidden: false } ? folders.Place(file, diagnostics) : file);
    }

    private static string NameKey(string locale, UrlPattern above, string name) => $"{locale} {above.Key()} {name.Replace("-", "")}";

    private static TreeFolder Below(TreeFolder folder, IEnumerable<TreeFolder> rest) =>
        rest.Aggregate(folder, (above, next) => above.Below([next.Step!], next.Prefix));

    private void AddOriginal(TreeFile file, LocaleNames locales)
    {
        var own = file.Folder!;
        if (file.Kind == FileKind.Guard)
        {
            guards.Add(own.Key, file.Path);
        }
        else if (file.Kind == FileKind.Page)
        {
            foldersOfPages.Add(own.Key);
        }

        foreach (var folder in own.FromRoot().Where(folder => folder.Step?.Segment is not null))
        {
            var same = originals.GetOrAdd(folder.Url.Key(), _ => []);
            if (!same.Exists(known => known.Key.Equals(folder.Key, StringComparison.OrdinalIgnoreCase)))
            {
                same.Add(folder);
            }
        }

        foreach (
            var path in PathTranslations.EndsInName(own.Url) ? file.Parsed.WrittenFrontMatter?.Find(FrontMatterKeys.Paths)?.Items ?? [] : []
        )
        {
            var above = new UrlPattern([.. own.Url.Segments.Take(own.Url.Segments.Length - 1)]);
            var key = NameKey(locales.Find(path.Key) ?? "", above, NameGrammar.Normalize(path.Text.Trim().Trim('/')));
            if (file.Kind == FileKind.Layout || !translatedNames.ContainsKey(key))
            {
                translatedNames[key] = file;
            }
        }
    }

    private TreeFile Place(TreeFile file, DiagnosticBag diagnostics)
    {
        var own = guards.Covering(file.Folder!.Key);
        var counterparts = CounterpartsOf(file.Folder, file.Discovered.Locale!);
        if (counterparts.SelectMany(other => guards.Covering(other.Key)).Except(own).FirstOrDefault() is not { } missed)
        {
            return file;
        }

        var ofFirst = guards.Covering(counterparts[0].Key);
        if (own.Except(ofFirst).Any() || counterparts.Exists(other => !guards.Covering(other.Key).SequenceEqual(ofFirst)))
        {
            var cause = $"Its URL is that of several folders, whose guards differ, and {missed} would not cover it.";
            diagnostics.NoTranslation(file.Path, file.Discovered.Locale!, $"{cause} Give it the groups of the folder that it belongs to.");
            return file;
        }

        var directory = counterparts[0];
        for (var level = file.DirectoryFolder!.Depth; level < file.Folder.Depth; level++)
        {
            directory = directory.Parent!;
        }

        return file with
        {
            Folder = counterparts[0],
            DirectoryFolder = directory,
        };
    }

    /// <summary>
    /// Where a translation's folder would be among the first locale's folders: <c>(staff)/Hr</c> for <c>fr/Hr</c>. There is one for each folder
    /// that has the longest matching URL, and none when the translation is inside such a folder already.
    /// </summary>
    private List<TreeFolder> CounterpartsOf(TreeFolder own, string locale)
    {
        var chain = own.FromRoot();
        var (url, depth, keptName) = (UrlPattern.Root, 0, false);
        List<TreeFolder> holders = [];
        foreach (var folder in chain.Where(folder => folder.Step?.Segment is not null))
        {
            var segment = folder.Step!.Segment!;
            var translator =
                segment.Kind == SegmentKind.Literal
                && translatedNames.TryGetValue(NameKey(locale, url, segment.Parts[0].Text), out var file)
                    ? file
                    : null;
            url = translator?.Folder!.Url ?? url.Append(segment);
            if (!originals.TryGetValue(url.Key(), out var found))
            {
                break;
            }

            (holders, depth) = (found, folder.Depth);
            keptName |= translator is { Kind: not FileKind.Layout };
        }

        if (holders.Exists(holder => holder.Key.Equals(chain[depth].Key, StringComparison.OrdinalIgnoreCase)))
        {
            return [];
        }

        // The paths of a page translate no other page's URL, so the files in a folder of that name keep the URLs that they have.
        var counterparts = holders.ConvertAll(holder => Below(keptName ? holder.At(chain[depth].Url) : holder, chain.Skip(depth + 1)));
        return counterparts.Find(other => foldersOfPages.Contains(other.Key)) is { } ofOriginal ? [ofOriginal] : counterparts;
    }
}
