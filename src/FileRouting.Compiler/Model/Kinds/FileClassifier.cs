namespace FileRouting.Compiler.Model;

/// <summary>The one place that decides a file's kind. It starts from what the name suggests, and looks at the text and the neighbours.</summary>
internal static class FileClassifier
{
    public static FileList<TreeFile> Classify(FileList<TreeFile> files, Settings settings, DiagnosticBag diagnostics)
    {
        var nearMisses = new NearMisses(settings.Defines, diagnostics);
        files = files.Map(file => ByText(file, diagnostics));
        if (files.Any(file => file.Discovered.Root?.Style.NestsPagesByName == true))
        {
            var nesting = new PageNesting(files);
            files = files.Map(file => ByNesting(file, nesting, nearMisses));
        }

        files = files.Map(file => ByNearMiss(file, nearMisses, diagnostics));
        var guards = new FolderGuards(files);
        return files.Map(file => ByGuards(file, guards));
    }

    /// <summary>Whether a file is served once a content page links to it.</summary>
    public static bool CanBeAsset(TreeFile file)
    {
        if (file.Kind is not null || file.Discovered.IsExcluded || file.Source.Name[0] == '.' || AssetTypes.Of(file.Path) is null)
        {
            return false;
        }

        // The C# compiler's switch for a resource takes what follows a comma for its name.
        if (file.Path.IndexOf(',') >= 0)
        {
            return false;
        }

        return file.DirectoryFolder is { Faults.Count: 0 } folder
            && UrlChecks.Check(folder.Url, folder.Depth, file.Path, new DiagnosticBag());
    }

    /// <summary>A linked file is a route of its directory's folder, so that the folder's guards cover it.</summary>
    public static TreeFile AsAsset(TreeFile file) => file with { Kind = FileKind.Asset, Folder = file.DirectoryFolder };

    public static TreeFile AsReplacedPage(TreeFile file) =>
        file with
        {
            Kind = null,
            Urls = [],
            SkipReason = "its folder has another page",
        };

    private static bool HasBody(TreeFile file) =>
        file.Parsed.Razor is { } razor
            ? razor.UsesBody || razor.Inherits?.Text.Contains("Layout") == true
            : file.Parsed.Body.Contains("{body}");

    private static TreeFile Skip(TreeFile file, string reason) => file with { Kind = null, SkipReason = reason };

    private static TreeFile ByText(TreeFile file, DiagnosticBag diagnostics)
    {
        if (
            file.Kind == FileKind.Loader
            && !file.Parsed.Types.Any(type => type.Methods("Load").Count > 0 || type.Children.Any(ActionReader.IsAction))
        )
        {
            diagnostics.LoaderWithoutLoad(file.Path);
            return Skip(file, "it has no Load");
        }

        if (file is { IsNamedLayout: true, Discovered.IsExcluded: true })
        {
            return Skip(file, "FileRoutingExclude lists it");
        }

        if (file.IsNamedLayout && !file.Discovered.IsNamed("Default") && !HasBody(file))
        {
            return Skip(file, "it has no body, so it is a part of a layout");
        }

        // @page makes a page of any component, whatever its name. A layout stays one, and is reported.
        if (file is { Parsed.DeclaresUrls: true, Discovered.IsExcluded: false, Folder: not null, Kind: not FileKind.Layout })
        {
            file = file with { Kind = FileKind.Page };
        }

        if (file is { Kind: not null, Parsed.Razor.TypeParameter: { } typeParameter })
        {
            diagnostics.LooksLikeComponent(typeParameter.Location, "@typeparam");
            return Skip(file, "it is generic");
        }

        if (file.Kind == FileKind.Modal && file.Source.Stem.ToLowerInvariant() is "+page" or "+layout" or "+error")
        {
            diagnostics.NearMiss(file.Path, $"{file.Source.Name[1..]}, since a leading + makes a modal here");
        }

        return file;
    }

    /// <summary><c>posts.razor</c> is the layout of the pages below it, and also their index when they have none.</summary>
    private static TreeFile ByNesting(TreeFile file, PageNesting nesting, NearMisses nearMisses)
    {
        if (
            file
            is not { Kind: not (null or FileKind.Loader), Parsed.DeclaresUrls: false, Discovered.Reading: { } reading, Folder: { } folder }
        )
        {
            return file;
        }

        if (!nesting.HasPagesBelow(folder))
        {
            if (!reading.IsPathless)
            {
                return file;
            }

            if (!HasBody(file))
            {
                return Skip(file, "no page lies below it");
            }

            // It has a body and nothing to wrap, as a misspelt _Layout would.
            nearMisses.Check(file.Discovered);
            return file;
        }

        var canWrap = file.Parsed.Razor is not null || HasBody(file);
        if (reading.MayBeLayout && canWrap)
        {
            var hasOwnUrl = folder.Url != folder.Parent?.Url;
            return file with { Kind = FileKind.Layout, IsAlsoPage = hasOwnUrl && !nesting.HasIndex(folder) };
        }

        return reading.IsPathless && !canWrap ? file with { Kind = null } : file;
    }

    private static TreeFile ByNearMiss(TreeFile file, NearMisses nearMisses, DiagnosticBag diagnostics)
    {
        if (file is not { Kind: null, Discovered.IsExcluded: false, Folder: { IsHidden: false } folder })
        {
            return file;
        }

        file.Discovered.Conventions.CheckSkippedFile(file.Discovered, diagnostics);
        if (!NearMisses.IsWorthChecking(file.Source) || !nearMisses.Check(file.Discovered))
        {
            return file;
        }

        // The Flat style has read a name such as _Gaurd as a folder of its own, but it was meant for the folder above.
        var guarded = file.Discovered.Reading?.IsPathless == true ? folder.Parent : folder;
        return file with { Kind = FileKind.Guard, IsMisspeltGuard = true, Folder = guarded };
    }

    /// <summary>Blazor serves an excluded <c>@page</c> file anyway. Below a guard it stays a page of the tree, so that the guard runs.</summary>
    private static TreeFile ByGuards(TreeFile file, FolderGuards guards) =>
        file.Discovered.IsExcluded && file.Parsed.DeclaresUrls && guards.Covering(file).Count > 0
            ? file with
            {
                Kind = FileKind.Page,
            }
            : file;
}
