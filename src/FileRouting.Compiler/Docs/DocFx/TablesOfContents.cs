using System.Globalization;

namespace FileRouting.Compiler.Docs;

/// <summary>Gives pages and folders the order and the labels of DocFX's <c>toc.yml</c> files. What a page says of itself wins.</summary>
internal sealed class TablesOfContents(FileList<TreeFile> files, IProject project, DiagnosticBag diagnostics)
{
    private const string LabelKey = "sidebar_label";

    private readonly HashSet<int> read = [];
    private readonly Dictionary<int, (int Order, string? Label)> pages = [];

    /// <summary>By the key of each folder's URL, its first page and its place.</summary>
    private readonly Dictionary<string, (int PageIndex, FolderPlace Place)> folders = new(StringComparer.OrdinalIgnoreCase);

    public static FileList<TreeFile> Apply(FileList<TreeFile> files, IProject project, DiagnosticBag diagnostics)
    {
        var tables = new TablesOfContents(files, project, diagnostics);
        foreach (var table in files.Where(IsTable).OrderBy(file => file.Path.Count(c => c == '/')))
        {
            tables.ReadTable(table, depth: 0);
        }

        var places = tables.folders.Values.ToLookup(folder => folder.PageIndex, folder => folder.Place);
        return tables.pages.Count == 0 ? files : files.Map(file => tables.Place(file, [.. places[file.Index]]));
    }

    private static bool IsTable(TreeFile file) =>
        file.Discovered is { Conventions: DocsConventions, IsExcluded: false }
        && file.Source.Name.Equals("toc.yml", StringComparison.OrdinalIgnoreCase);

    private TreeFile Place(TreeFile file, FolderPlace[] places)
    {
        if (!pages.TryGetValue(file.Index, out var own))
        {
            return file;
        }

        // The page of a folder stands for all of it.
        var (order, label) = folders.TryGetValue(file.MainPattern!.Key(), out var folder)
            ? (folder.Place.Order, folder.Place.Title ?? own.Label)
            : own;
        YamlNode[] added =
        [
            new(YamlKind.Number, order.ToString(CultureInfo.InvariantCulture)) { Key = FrontMatterKeys.Order },
            new(YamlKind.Text, label ?? "") { Key = LabelKey },
        ];
        var written = file.FrontMatter ?? YamlNode.EmptyMap;
        return file with
        {
            FrontMatter = written with
            {
                Items = [.. written.Items, .. added.Where(value => value.Text.Length > 0 && written.Find(value.Key) is null)],
            },
            FolderPlaces = places,
        };
    }

    /// <summary>Returns the pages that it lists.</summary>
    private List<TreeFile> ReadTable(TreeFile table, int depth)
    {
        if (depth > Limits.Levels.Max || !read.Add(table.Index) || project.ReadText(table.Path) is not { } text)
        {
            return [];
        }

        // The reader takes a map, and the file may be a bare list.
        var lines = text.Split('\n').Where(line => line.TrimEnd() != "---").ToList();
        var isList = lines.Find(line => line.Trim() is [not '#', ..])?.TrimStart() is ['-', ..];
        var faults = new DiagnosticBag();
        var root = FullYaml.Read((isList ? "items:\n" : "") + string.Join("\n", lines) + "\n", isList ? -1 : 0, table.Path, faults);
        foreach (var fault in faults.All)
        {
            diagnostics.NoEffect(fault.Location, table.Source.Name, fault.Message.Replace("The front matter is", "it is"));
        }

        return ReadItems(root, table, depth);
    }

    private List<TreeFile> ReadItems(YamlNode? owner, TreeFile table, int depth) =>
        [.. (owner?.Find("items")?.Items ?? []).SelectMany(item => ReadItem(item, table, depth))];

    private List<TreeFile> ReadItem(YamlNode item, TreeFile table, int depth)
    {
        var (name, listed) = (item.Find("name")?.Text, new List<TreeFile>());
        foreach (
            var path in ((string[])["topicHref", "homepage", "href"]).Select(key => PathOf(item.Find(key)?.Text, table)).OfType<string>()
        )
        {
            if (
                ((string[])["", ".md", "/index.md"])
                    .Select(ending => files.Find(path + ending))
                    .FirstOrDefault(file => file is { IsPage: true, MainPattern: not null }) is
                { } page
            )
            {
                AddPage(page, name);
                listed.Add(page);
            }

            if ((files.Find(path) ?? files.Find(path + "/toc.yml")) is { } inner && IsTable(inner))
            {
                listed.AddRange(ReadTable(inner, depth + 1));
            }
        }

        var ownCount = listed.Count(page => pages[page.Index].Label == name);
        listed.AddRange(ReadItems(item, table, depth + 1));
        if (listed.Count > ownCount)
        {
            NameFolderOf(listed, name);
        }

        return listed;
    }

    private static string? PathOf(string? href, TreeFile table) =>
        href is not { Length: > 0 } || Hrefs.IsExternal(href)
            ? null
            : RelativePaths.Resolve(
                href[0] is '~' or '/' ? table.Discovered.Root!.Directory : table.Source.Directory,
                Uri.UnescapeDataString(Hrefs.PathOf(href)).Replace('\\', '/').TrimStart('~')
            );

    private void AddPage(TreeFile page, string? name)
    {
        if (pages.ContainsKey(page.Index))
        {
            return;
        }

        pages[page.Index] = (pages.Count + 1, name);
        foreach (var folder in page.DirectoryFolder!.FromRoot().Skip(page.Discovered.Root!.Folder!.Depth + 1))
        {
            folders.GetOrAdd(folder.Url.Key(), _ => (page.Index, new FolderPlace(folder.Url, pages.Count, null)));
        }
    }

    /// <summary>A group names the folder that holds all of its pages. Of several such groups the outermost wins, since it is read last.</summary>
    private void NameFolderOf(List<TreeFile> listed, string? name)
    {
        var shared = listed[0]
            .DirectoryFolder!.FromRoot()
            .FindLast(folder => listed.TrueForAll(page => RelativePaths.IsInside(page.DirectoryFolder!.Key + "/", folder.Key)));
        if (
            shared is not null
            && folders.TryGetValue(shared.Url.Key(), out var known)
            && listed.Exists(page => page.Index == known.PageIndex)
        )
        {
            folders[shared.Url.Key()] = (known.PageIndex, known.Place with { Title = name });
        }
    }
}
