using System.Text;

namespace FileRouting.UnitTests.Support;

/// <summary>Builds trees in memory. A path is under Pages, unless it starts with a slash.</summary>
internal static class Trees
{
    public static Settings Style(string style) => new() { Style = style, Matchers = [new("locale", "en|fr|de")] };

    public static TreeModel Of(params (string Path, string Text)[] files) => Of(Style("Files"), files);

    public static TreeModel Of(Settings settings, params (string Path, string Text)[] files) => Of(settings, files.Select(file => (file.Path, Encoding.UTF8.GetBytes(file.Text))));

    public static TreeModel Of(Settings settings, IEnumerable<(string Path, byte[] Bytes)> files)
    {
        var all = files.Select(file => new SourceFile(file.Path[0] == '/' ? file.Path[1..] : "Pages/" + file.Path) { Bytes = file.Bytes }).OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        var roots = settings.Folders.Select(mount => mount.Name).Append(settings.PagesDir).Append(settings.LayoutsDir).ToList();
        return TreeModel.Build(settings, all.FindAll(file => roots.Exists(root => Placement.IsInside(file.Path, root))), new MemoryProject(all), new MarkdownCache());
    }

    /// <summary>The tree, which must have no problem.</summary>
    public static TreeModel Clean(this TreeModel tree)
    {
        Assert.Equal("", string.Join("\n", tree.Problems.All));
        return tree;
    }

    public static Entry File(this TreeModel tree, string path) => tree.ByPath[path[0] == '/' ? path[1..] : "Pages/" + path];

    /// <summary>All that the build would write.</summary>
    public static string Output(this TreeModel tree) =>
        TreeWriter.Write(tree) + ContentWriter.Write(tree) + ManifestWriter.Write(tree) + string.Concat(tree.Entries.Select(entry => entry.GeneratedRazor + entry.TargetPath));

    private sealed class MemoryProject(List<SourceFile> files) : IProject
    {
        public string ReadText(string path) => files.Find(file => file.Path == path)?.ReadText();

        public string[] List(string folder, string ending) =>
            [.. files.Select(file => file.Path).Where(path => Placement.IsInside(path, folder) && path.EndsWith(ending, StringComparison.Ordinal)).Order(StringComparer.Ordinal)];
    }
}
