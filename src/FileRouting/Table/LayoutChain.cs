using System.Diagnostics.CodeAnalysis;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>Works out the layouts around a file, from the outside in.</summary>
internal static class LayoutChain
{
    public static RouteFile[] Of(RouteFile file, RouteTable table, RouteFile? outermost)
    {
        if (file.Layouts is not { } known || known.Item1 != outermost)
        {
            file.Layouts = known = Tuple.Create(outermost, Find(file, file.Folder, table, outermost));
        }

        return known.Item2;
    }

    /// <summary>The same as they show in a locale. A translation has the layouts of its original, unless it chooses its own.</summary>
    public static RouteFile[] In(SiteLocale? locale, RouteFile file, RouteTable table, RouteFile? outermost)
    {
        var chooser = file.Original is { } original && !new ComponentLayouts(table).ChoosesLayout(file) ? original : file;
        return Translate(Of(chooser, table, outermost), locale);
    }

    public static RouteFile[] Translate(RouteFile[] layouts, SiteLocale? locale) =>
        locale is null ? layouts : Array.ConvertAll(layouts, layout => layout.In(locale));

    /// <summary>The layouts of a built-in page that stands in a folder.</summary>
    public static RouteFile[] Of(Folder? folder, RouteTable table, RouteFile? outermost) => Find(null, folder, table, outermost);

    private static RouteFile[] Find(RouteFile? file, Folder? folder, RouteTable table, RouteFile? outermost) =>
        [.. new ComponentLayouts(table).Around(file, Above(folder, outermost))];

    private static IEnumerable<RouteFile> Above(Folder? folder, RouteFile? outermost)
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

    /// <summary>Reads <c>@layout</c> and <c>layout:</c> from components, which may name a layout that is in no tree.</summary>
    private sealed class ComponentLayouts(RouteTable table) : LayoutInheritance<RouteFile>
    {
        public override bool ChoosesLayout(RouteFile file) => file.ChoosesLayout || file.Facts.Layout is not null;

        [UnconditionalSuppressMessage(
            "Trimming",
            "IL2072",
            Justification = "LayoutAttribute and TreeBuilder.Inside each keep the layout that they name."
        )]
        public override RouteFile? ChosenLayout(RouteFile file)
        {
            var type = file.ChoosesLayout ? file.ChosenLayout : file.Facts.Layout?.LayoutType;
            return type is null ? null : table.Adopt(FileKind.Layout, type);
        }

        protected override bool IsSame(RouteFile left, RouteFile right) => left.Component == right.Component;

        protected override void OnCycle(RouteFile file, RouteFile layout) =>
            throw new InvalidOperationException(
                $"The layout {layout.Component!.Name} is inside itself, through {file.Path}. Remove one @layout of the cycle."
            );
    }
}
