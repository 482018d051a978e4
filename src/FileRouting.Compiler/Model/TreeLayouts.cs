namespace FileRouting.Compiler.Model;

/// <summary>The layouts of the tree, and which of them are around a page. The build does not see a layout that lies elsewhere.</summary>
internal sealed class TreeLayouts : LayoutInheritance<TreeFile>
{
    private readonly FileList<TreeFile> files;
    private readonly List<TreeFile> all;
    private readonly ILookup<string, TreeFile> byFolder;
    private readonly TreeFile? defaultLayout;

    public TreeLayouts(FileList<TreeFile> files)
    {
        this.files = files;
        all = [.. files.Where(file => file.Kind == FileKind.Layout)];
        byFolder = all.Where(layout => layout is { Folder: not null, IsTranslation: false })
            .Reverse()
            .ToLookup(layout => layout.Folder!.Key, StringComparer.OrdinalIgnoreCase);
        defaultLayout = all.Find(layout => layout.IsDefaultLayout);
    }

    public IReadOnlyList<TreeFile> All => all;

    /// <summary>Outermost first. A route that is no page has none.</summary>
    public IReadOnlyList<TreeFile> Around(TreeFile route) => route.IsPage ? AroundComponent(route) : [];

    /// <summary>The same for any component of the tree, such as a layout or a not-found page.</summary>
    public IReadOnlyList<TreeFile> AroundComponent(TreeFile file) => Around(file, InnermostFirst(file.Folder));

    /// <summary>The <c>@layout</c> that holds for a file. Its own comes first, then <c>layout:</c>, and then that of its imports.</summary>
    public static RazorText? DirectiveOf(TreeFile file) =>
        file.Parsed.Razor?.Layout ?? (file.LayoutChoice is null ? file.Code.Class?.ImportedLayout : null);

    public override bool ChoosesLayout(TreeFile file) => file.LayoutChoice is not null || DirectiveOf(file) is not null;

    public override TreeFile? ChosenLayout(TreeFile file)
    {
        if (DirectiveOf(file) is { } directive)
        {
            return FindClass(directive.Text.Replace("global::", ""), file.Code.Class!.Namespace);
        }

        return file.LayoutChoice?.LayoutIndex is { } index ? files[index] : null;
    }

    protected override bool IsSame(TreeFile left, TreeFile right) => left.Index == right.Index;

    private IEnumerable<TreeFile> InnermostFirst(TreeFolder? folder)
    {
        for (; folder is not null; folder = folder.Parent)
        {
            foreach (var layout in byFolder[folder.Key])
            {
                yield return layout;
            }
        }

        if (defaultLayout is not null)
        {
            yield return defaultLayout;
        }
    }

    /// <summary>Looks as C# would: in the file's own namespace, then outward, then among the named layouts.</summary>
    private TreeFile? FindClass(string name, string fromNamespace)
    {
        var matches = all.FindAll(layout => ("." + layout.Code.Class!.FullName).EndsWith("." + name, StringComparison.Ordinal));
        for (var space = fromNamespace; space.Length > 0; space = space[..Math.Max(space.LastIndexOf('.'), 0)])
        {
            if (matches.Find(layout => layout.Code.Class!.FullName == space + "." + name) is { } near)
            {
                return near;
            }
        }

        return matches.Find(layout => layout.IsNamedLayout || layout.Code.Class!.FullName == name);
    }
}
