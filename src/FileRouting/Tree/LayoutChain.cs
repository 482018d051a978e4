using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Tree;

/// <summary>Works out the layouts around the files of one table. It reads <c>@layout</c> and <c>layout:</c>, which may name a layout that is in no tree.</summary>
internal sealed class LayoutChain(RouteTable table) : LayoutInheritance<ComponentFile>
{
    private readonly ConcurrentDictionary<ComponentFile, Chain> known = new();

    /// <summary>From the outside in.</summary>
    /// <param name="file">A page, or what stands in for one.</param>
    /// <param name="outermost">The default layout, which the router may choose.</param>
    public ComponentFile[] Of(ComponentFile file, ComponentFile? outermost)
    {
        if (!known.TryGetValue(file, out var chain) || chain.Outermost != outermost)
        {
            known[file] = chain = new Chain(outermost, [.. Around(file, Above(file.Folder, outermost))]);
        }

        return chain.Layouts;
    }

    /// <summary>The layouts of a built-in page that stands in a folder.</summary>
    public ComponentFile[] Of(Folder? folder, ComponentFile? outermost) => [.. Around(null, Above(folder, outermost))];

    public override bool ChoosesLayout(ComponentFile file) => file.LayoutSetting is not null || file.Facts.Layout is not null;

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2072",
        Justification = "LayoutAttribute and TreeBuilder.Inside each keep the layout that they name."
    )]
    public override ComponentFile? ChosenLayout(ComponentFile file) =>
        (file.LayoutSetting is { } setting ? setting.Layout : file.Facts.Layout?.LayoutType) is { } type
            ? table.Adopt(FileKind.Layout, type)
            : null;

    protected override bool IsSame(ComponentFile left, ComponentFile right) => left.Component == right.Component;

    protected override void OnCycle(ComponentFile file, ComponentFile layout) =>
        throw new InvalidOperationException(
            $"The layout {layout.Component.Name} is inside itself, through {file.Path}. Remove one @layout of the cycle."
        );

    private static IEnumerable<ComponentFile> Above(Folder? folder, ComponentFile? outermost)
    {
        for (; folder is not null; folder = folder.Parent)
        {
            for (var i = folder.Layouts.Count - 1; i >= 0; i--)
            {
                yield return folder.Layouts[i];
            }
        }

        if (outermost is not null)
        {
            yield return outermost;
        }
    }

    private sealed record Chain(ComponentFile? Outermost, ComponentFile[] Layouts);
}
