using FileRouting.Patterns;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>Settles the roles that a name alone cannot: those that depend on a file's text, or on its neighbours.</summary>
internal static class Roles
{
    public static void Settle(TreeModel tree, NameStyle style)
    {
        foreach (var entry in tree.Entries)
        {
            FromText(tree, entry);
        }

        if (style is FlatStyle)
        {
            FindFlatLayouts(tree, style);
        }

        foreach (var entry in tree.Entries)
        {
            if (entry is { Kind: null, Place: not null })
            {
                Suspect(tree, entry, style);
            }

            if (entry is { Kind: >= FileKind.Layout, Place: { } place } && tree.AddSpecial(entry, place) is { } other && !entry.IsExtraGuard)
            {
                tree.Problems.SameRole(entry.Path, other.Path);
            }
        }

        foreach (var entry in tree.Entries)
        {
            // Blazor would serve it anyway, and must not do so past a guard.
            if (entry is { IsExcluded: true, DeclaresUrls: true, Place: not null } && tree.Above(entry.Place, FileKind.Guard).Count > 0)
            {
                entry.Kind = FileKind.Page;
            }

            if (entry.HasClass && entry.Kind is not null && !tree.Settings.HasRazor)
            {
                tree.Problems.NeedsProject(entry.Path, "This file needs the Razor SDK. Set the project's Sdk to Microsoft.NET.Sdk.Web, or to Microsoft.NET.Sdk.Razor for a library.");
            }
        }
    }

    private static bool Wraps(Entry entry) => entry.Razor is { } razor ? razor.UsesBody || razor.Inherits?.Contains("Layout") == true : entry.Body.Contains("{body}");

    private static void FromText(TreeModel tree, Entry entry)
    {
        if (entry is { Place: null, Kind: FileKind.Layout } && (entry.IsExcluded || !(entry.IsDefaultLayout || Wraps(entry))))
        {
            (entry.Kind, entry.Reason) = (null, "it has no body, so it is a part of a layout");
        }

        if (entry is { DeclaresUrls: true, IsExcluded: false, Place: not null } && entry.Kind is null or FileKind.Page or FileKind.Modal or FileKind.Error or FileKind.NotFound or FileKind.Loading)
        {
            entry.Kind = FileKind.Page;
        }

        if (entry is { Kind: not null, Razor.TypeParameter: { } generic })
        {
            tree.Problems.LooksLikeComponent(entry.Path, entry.Razor.Source.LineAt(generic.Offset), "@typeparam");
            (entry.Kind, entry.Reason) = (null, "it is generic");
        }

        if (entry is { Kind: FileKind.Modal } && entry.Stem.ToLowerInvariant() is "+page" or "+layout" or "+error")
        {
            tree.Problems.NearMiss(entry.Path, $"{entry.File.Name[1..]}, since a leading + makes a modal here");
        }
    }

    /// <summary><c>posts.razor</c> is the layout of the pages below it, and also their index when they have none.</summary>
    private static void FindFlatLayouts(TreeModel tree, NameStyle style)
    {
        var parents = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var indexes = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in tree.Entries.Where(entry => entry.Kind is FileKind.Page or FileKind.NotFound && entry.Place is not null))
        {
            var isIndex = entry.Reading?.MayBeLayout != true;
            parents.UnionWith((isIndex ? entry.Place : entry.Place!.Parent)?.Chain().Select(place => place.Key) ?? []);
            for (var place = entry.Place; entry.Kind == FileKind.Page && place is not null; place = place.Parent)
            {
                // An index may lie in a pathless folder below the layout.
                if (place.Url == entry.Place!.Url && (isIndex || place != entry.Place))
                {
                    indexes.Add(place.Key);
                }
            }
        }

        foreach (var entry in tree.Entries.Where(entry => entry is { Kind: not null, Reading: not null, DeclaresUrls: false }))
        {
            var hasChildren = parents.Contains(entry.Place!.Key);
            if (entry.Reading!.IsPathless && !hasChildren && !Wraps(entry))
            {
                (entry.Kind, entry.Reason) = (null, "no page lies below it");
            }
            else if (entry.Reading.IsPathless && !hasChildren)
            {
                // It has a body and nothing to wrap, as a misspelt _Layout would.
                NearMisses.Check(entry.File, style, tree.Problems);
            }
            else if (entry.Reading.MayBeLayout && hasChildren && (entry.Razor is not null || Wraps(entry)))
            {
                entry.Kind = FileKind.Layout;
                entry.IsAlsoPage = !indexes.Contains(entry.Place.Key) && entry.Place.Url != entry.Place.Parent?.Url;
            }
            else if (entry.Reading.IsPathless && !Wraps(entry) && entry.Razor is null)
            {
                entry.Kind = null;
            }
        }
    }

    /// <summary>A misspelt guard stands in the tree as a broken one, so that its folder stays shut while it is wrong.</summary>
    private static void Suspect(TreeModel tree, Entry entry, NameStyle style)
    {
        var name = entry.File.Name;
        if (!entry.IsExcluded && !entry.Place!.IsHidden && name[0] is not ('.' or '~') && !name.Contains(".razor.")
            && (entry.File.Format != FileFormat.Other || name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase))
            && NearMisses.Check(entry.File, style, tree.Problems))
        {
            entry.Place = entry.Reading?.IsPathless == true ? entry.Place.Parent : entry.Place;
            (entry.Kind, entry.Types, entry.IsExtraGuard) = (FileKind.Guard, null, true);
        }
    }
}
