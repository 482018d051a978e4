namespace FileRouting.Compiler.Validation;

/// <summary>Checks that each component of the tree can do the job that its name gives it.</summary>
internal static class ComponentRules
{
    public static void Check(TreeFile file, RouteModel model, DiagnosticBag diagnostics)
    {
        if (file is { HasClass: true, Kind: not null } && !model.Settings.HasRazor)
        {
            diagnostics.NeedsProject(
                file.Path,
                "This file needs the Razor SDK. Set the project's Sdk to Microsoft.NET.Sdk.Web, or to Microsoft.NET.Sdk.Razor for a library."
            );
        }

        if (file.Code.Component is not { } component)
        {
            return;
        }

        PathValueRules.CheckComponent(file, component, diagnostics);
        if (file.Parsed.Razor is not { } razor || component.HasTooManyParameters)
        {
            return;
        }

        CheckDirectives(file, razor, diagnostics);
        CheckRenderMode(file, razor, model.Layouts, diagnostics);
        CheckCodeBehind(file, file.Code.Class!, diagnostics);
        if (file.Kind == FileKind.Page)
        {
            CheckIsMeantAsPage(file, razor, diagnostics);
        }

        if (component.Loader is { } loader && LoaderReader.WhyNoData(loader) is { } cause)
        {
            diagnostics.WrongCode(loader.Location, cause);
        }
    }

    private static void CheckDirectives(TreeFile file, RazorFacts razor, DiagnosticBag diagnostics)
    {
        if (razor.RenderMode is { } mode && file.Special is { AllowsRenderMode: false })
        {
            diagnostics.InteractiveFrame(mode.Location);
        }

        if (file is { Kind: FileKind.Layout, Parsed.DeclaresUrls: true })
        {
            var route = razor.Pages is [var page, ..]
                ? page.Location
                : file.Parsed.Attributes.First(attribute => attribute.Name == "Route").Location;
            diagnostics.WrongCode(route.Within(file.Path), "A layout cannot have @page. Move the page to a file of its own.");
        }
    }

    /// <summary>A mode that is an expression, and a layout of another project, are checked when the app starts.</summary>
    private static void CheckRenderMode(TreeFile file, RazorFacts razor, TreeLayouts layouts, DiagnosticBag diagnostics)
    {
        var isStaticOnly = file.Parsed.Attributes.Any(attribute => attribute.Name == "ExcludeFromInteractiveRouting");
        if (file.Kind == FileKind.Modal || isStaticOnly || ModeOf(razor) is not { } own)
        {
            return;
        }

        if (layouts.AroundComponent(file).FirstOrDefault(layout => ModeOf(layout.Parsed.Razor) is { } mode && mode != own) is { } outer)
        {
            diagnostics.OtherRenderMode(razor.RenderMode!.Location, own, outer.Path, ModeOf(outer.Parsed.Razor)!);
        }
    }

    private static string? ModeOf(RazorFacts? razor) =>
        razor?.RenderMode is { } directive
            ? Array.FindAll(["InteractiveServer", "InteractiveWebAssembly", "InteractiveAuto"], directive.Text.Contains) is [var only]
                ? only
                : null
            : null;

    private static void CheckIsMeantAsPage(TreeFile page, RazorFacts razor, DiagnosticBag diagnostics)
    {
        foreach (var member in page.Parsed.Members)
        {
            var mustBeSupplied = !page.Parsed.DeclaresUrls && member.Has("EditorRequired");
            if (mustBeSupplied && !page.ServedPatterns().Exists(url => url.FindParameter(member.Name) is not null))
            {
                diagnostics.LooksLikeComponent(member.Location, $"an [EditorRequired] parameter, {member.Name}");
            }
        }

        if (razor.UsesBody && page.Discovered.IsNamed("Layout"))
        {
            diagnostics.NearMiss(page.Path, "_Layout.razor");
        }
    }

    /// <summary>A partial class of another name compiles, and silently adds nothing to the page: not even its <c>[Authorize]</c>.</summary>
    private static void CheckCodeBehind(TreeFile file, ComponentClass type, DiagnosticBag diagnostics)
    {
        if (file.Parsed.Types is [var first, ..] && !file.Parsed.Types.Any(part => part.FullName == type.FullName))
        {
            diagnostics.WrongCode(
                first.Location,
                $"This code-behind declares {first.FullName}, but the class of {file.Source.Name} is {type.FullName}. Write 'namespace {type.Namespace};' and 'partial class {type.Name}'."
            );
        }
    }
}
