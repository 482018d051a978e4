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

    /// <summary>The layouts of a built-in page that stands in a folder.</summary>
    public static RouteFile[] Of(Folder? folder, RouteTable table, RouteFile? outermost) => Find(null, folder, table, outermost);

    private static RouteFile[] Find(RouteFile? file, Folder? folder, RouteTable table, RouteFile? outermost)
    {
        var chain = new List<RouteFile>();
        if (file is null || !FollowChoice(file, table, chain))
        {
            foreach (var layout in Above(folder, outermost))
            {
                // In the Flat style, a layout with no index is also its folder's page.
                if (layout.Component == file?.Component)
                {
                    continue;
                }

                chain.Add(layout);
                if (FollowChoice(layout, table, chain))
                {
                    break;
                }
            }
        }

        chain.Reverse();
        return [.. chain];
    }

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

    /// <summary>Follows <c>@layout</c> and <c>layout:</c>, which replace the chain from there outward.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "LayoutAttribute and TreeBuilder.Inside each keep the layout that they name.")]
    private static bool FollowChoice(RouteFile file, RouteTable table, List<RouteFile> chain)
    {
        if (!file.ChoosesLayout && file.Facts.Layout is null)
        {
            return false;
        }

        if ((file.ChoosesLayout ? file.ChosenLayout : file.Facts.Layout!.LayoutType) is { } type)
        {
            if (chain.Exists(layout => layout.Component == type))
            {
                throw new InvalidOperationException($"The layout {type.Name} is inside itself, through {file.Path}. Remove one @layout of the cycle.");
            }

            chain.Add(table.Adopt(FileKind.Layout, type));
            FollowChoice(chain[^1], table, chain);
        }

        return true;
    }
}
