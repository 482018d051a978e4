namespace FileRouting.Compiler.Validation;

/// <summary>Finds files that look protected by their folder, and that its protection cannot reach.</summary>
internal static class OpenRoutes
{
    public static void Check(TreeFile file, RouteModel model, DiagnosticBag diagnostics)
    {
        if (file.Code.AuthorizingImports is { } imports && model.Guards.Covering(file).Count == 0)
        {
            diagnostics.CannotEnforce(
                file.Path,
                $"The [Authorize] of {imports} reaches only components, so this page would be open. Put [Authorize] on a class in a guard file, or make the page .mdx."
            );
        }

        if (MayBeForeignRoute(file) && model.Guards.Covering(file) is [var guard, ..] && FindForeignRoute(file, model) is { } route)
        {
            diagnostics.CannotEnforce(
                route,
                $"This file is routed by ASP.NET Core itself, so {guard.Path} would not cover it. Protect it with [Authorize], then list it in FileRoutingExclude or move it."
            );
        }
    }

    private static bool MayBeForeignRoute(TreeFile file)
    {
        if (file.Kind is not null || file.Discovered.IsExcluded || FileNames.IsHidden(file.Source.Name))
        {
            return false;
        }

        if (file.Source.Format == FileFormat.CSharp)
        {
            return !file.Path.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase);
        }

        return file.Source.Name[0] != '_' && file.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The <c>[Route]</c> of a controller or of a component that is a plain class, or the <c>@page</c> of a Razor Page.</summary>
    private static SourceLocation? FindForeignRoute(TreeFile file, RouteModel model)
    {
        if (file.Source.Format == FileFormat.CSharp)
        {
            var types = DeclarationReader.ReadTypes(new CodeText(file.Source), model.Settings.Defines);
            return types.Find(type => type.Has("Route"))?.Attribute("Route")!.Location;
        }

        if (model.Options.Project.ReadText(file.Path) is not { } text)
        {
            // A file that cannot be read may be a page.
            return file.Path;
        }

        var directive = text.IndexOf("@page", StringComparison.Ordinal);
        return directive < 0 ? null : new CodeText(file.Path, text).LocationAt(directive);
    }
}
