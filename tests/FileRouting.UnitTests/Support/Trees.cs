using System.Text;

namespace FileRouting.UnitTests.Support;

/// <summary>Builds trees in memory. A path is under Pages, unless it starts with a slash.</summary>
internal static class Trees
{
    public static Settings Style(string style) => new() { Style = style, Matchers = [new("locale", "en|fr|de")] };

    public static CompiledTree Of(params (string Path, string Text)[] files) => Of(Style("Files"), files);

    public static CompiledTree Of(Settings settings, params (string Path, string Text)[] files) =>
        Of(settings, files.Select(file => (file.Path, Encoding.UTF8.GetBytes(file.Text))));

    public static CompiledTree Of(Settings settings, IEnumerable<(string Path, byte[] Bytes)> files)
    {
        var all = files
            .Select(file => new SourceFile(file.Path[0] == '/' ? file.Path[1..] : "Pages/" + file.Path) { Bytes = file.Bytes })
            .OrderBy(file => file.Path, StringComparer.Ordinal)
            .ToList();
        var roots = settings.Folders.Select(mount => mount.Name).Append(settings.PagesDir).Append(settings.LayoutsDir).ToList();
        return RouteCompiler.Compile(
            settings,
            all.FindAll(file => roots.Exists(root => RelativePaths.IsInside(file.Path, root))),
            new MemoryProject(all),
            new MarkdownCache()
        );
    }

    /// <summary>The tree, which must have no problem.</summary>
    public static CompiledTree Clean(this CompiledTree tree)
    {
        Assert.Equal("", string.Join("\n", tree.Diagnostics));
        return tree;
    }

    public static TreeFile File(this CompiledTree tree, string path) => tree.Files.Find(path[0] == '/' ? path[1..] : "Pages/" + path);

    /// <summary>The body of a content page, as it is served at <paramref name="url"/>, but for links that need route values.</summary>
    public static string Html(this CompiledTree tree, string path, string url = "/") =>
        new Generated.LinkBuilder().Resolve(new ResolvedRoute(null, null, url, "", RouteValues.None).Match, tree.File(path).Content.Html);

    /// <summary>Each diagnostic as its file, its line and its code.</summary>
    public static string Problems(this CompiledTree tree) =>
        string.Join(", ", tree.Diagnostics.Select(each => $"{RelativePaths.NameOf(each.File)}:{each.Line} {each.Code}"));

    /// <summary>All that the build would write.</summary>
    public static string Output(this CompiledTree tree) =>
        TreeWriter.Write(tree).ToString()
        + ContentWriter.Write(tree).ToString()
        + ManifestWriter.Write(tree).ToString()
        + string.Concat(tree.Files.Select(file => file.Code.GeneratedRazor + file.Code.Class?.TargetPath));

    private sealed class MemoryProject(List<SourceFile> files) : IProject
    {
        private static readonly HashSet<string> OfBlazor = ComponentAssemblies.ReadNames(
            Directory.GetFiles(
                Path.GetDirectoryName(typeof(Microsoft.AspNetCore.Components.IComponent).Assembly.Location),
                "Microsoft.AspNetCore.Components*.dll"
            )
        );

        public HashSet<string> ListComponents(IReadOnlyList<string> assemblies) => OfBlazor;

        public string ReadText(string path) => files.Find(file => file.Path == path)?.ReadText();

        public string ReadInside(string folder, string path) =>
            files.Find(file => file.Path.Equals(RelativePaths.Join(folder, path), StringComparison.OrdinalIgnoreCase))?.ReadText();

        public string[] List(string folder, string ending) =>
            [
                .. files
                    .Select(file => file.Path)
                    .Where(path => RelativePaths.IsInside(path, folder) && path.EndsWith(ending, StringComparison.Ordinal))
                    .Order(StringComparer.Ordinal),
            ];
    }
}
