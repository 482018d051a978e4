namespace FileRouting.Compiler.Validation;

/// <summary>Finds the layouts that could never show.</summary>
internal static class LayoutRules
{
    public static void Check(RouteModel model, DiagnosticBag diagnostics)
    {
        foreach (var layout in model.Layouts.All)
        {
            CheckCycle(layout, model.Layouts, diagnostics);
        }

        CheckReplacedByImports(model, diagnostics);
    }

    /// <summary>A cycle through a layout outside the tree is found when it renders.</summary>
    private static void CheckCycle(TreeFile layout, TreeLayouts layouts, DiagnosticBag diagnostics)
    {
        // With no folders to inherit from, the chain has only chosen layouts, and has this one only if they lead back to it.
        var chain = layouts.Around(layout, folderLayouts: []);
        if (chain is [var outermost, ..] && outermost.Index == layout.Index)
        {
            chain.Add(layout);
            chain.Reverse();
            var choice = TreeLayouts.DirectiveOf(layout)?.Location
                ?? layout.FrontMatter!.Find(FrontMatterKeys.Layout)!.LocationIn(layout.Path);
            diagnostics.LayoutCycle(choice, string.Join(" > ", chain.Select(file => file.Source.Name)));
        }
    }

    /// <summary>The <c>@layout</c> of an <c>_Imports.razor</c> replaces the folder layouts of every component below it.</summary>
    private static void CheckReplacedByImports(RouteModel model, DiagnosticBag diagnostics)
    {
        var belowImports = model
            .Layouts.All.Where(layout => layout is { Folder: not null, IsTranslation: false, Code.Class.ImportedLayout: not null })
            .ToList();
        if (belowImports.Count == 0)
        {
            return;
        }

        var shown = new HashSet<int>(model.Files.SelectMany(model.Layouts.Around).Select(layout => layout.Index));
        foreach (var layout in belowImports.Where(layout => !layout.IsPage && !shown.Contains(layout.Index)))
        {
            // A layout with no pages of the project's own is there for a mounted library, whose pages have their own imports.
            if (!model.Files.Any(file => file.IsPage && RelativePaths.IsInside(file.Path, layout.Source.Directory)))
            {
                continue;
            }

            var imports = layout.Code.Class!.ImportedLayout!.Location.File;
            diagnostics.NoEffect(
                layout.Path,
                layout.Source.Name,
                $"the @layout of {imports} replaces it for every page below. Move that @layout into a _Layout.razor beside {imports}."
            );
        }
    }
}
