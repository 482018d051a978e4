namespace FileRouting.Compiler.Validation;

/// <summary>Makes sure that some layout has the data of each <c>[FromLayout]</c> parameter.</summary>
internal static class LayoutDataRules
{
    public static void Check(TreeFile file, RouteModel model, DiagnosticBag diagnostics)
    {
        if (file.Parsed.Members.Count == 0 && file.Parsed.Types.Count == 0)
        {
            return;
        }

        foreach (
            var parameter in file.Code.UrlBoundMethods.Concat(file.Code.Endpoint?.Handlers ?? []).SelectMany(method => method.Children)
        )
        {
            if (parameter.Has("FromLayout") && WhyNoData(file, parameter.Type, model) is { } cause)
            {
                diagnostics.WrongCode(parameter.Location, cause);
            }
        }
    }

    private static string? WhyNoData(TreeFile file, string type, RouteModel model)
    {
        if ((file.Discovered.KindLoaded ?? file.Kind) is FileKind.Guard or FileKind.Endpoint or FileKind.Modal)
        {
            return "[FromLayout] is for the Load of a page or a layout. A guard runs before any layout has data, and a handler or a modal has no layouts. Take a service instead.";
        }

        // A library gets more layouts from the app that mounts it, and the layouts of a server loader are in the client.
        var hasUnseenLayouts = model.Settings.Kind == ProjectKind.Library || file.Kind == FileKind.Loader;
        if (hasUnseenLayouts || model.Layouts.AroundComponent(file).Any(layout => MayHaveData(layout, type)))
        {
            return null;
        }

        return HasLayoutOutsideTree(model, type)
            ? null
            : $"No layout around this file has data of the type {TypeNames.Plain(type)}. Have one inherit DataLayout<{TypeNames.Plain(type)}>, or take a service instead.";
    }

    /// <summary>A base class of the app's own may have any data.</summary>
    private static bool MayHaveData(TreeFile layout, string type) =>
        layout.Code.Class?.Inherits is { } inherits
        && (
            BaseClasses.HasData(inherits)
                ? HasData(inherits, type)
                : TypeNames.LastName(inherits) is not ("LayoutComponentBase" or "ComponentBase")
        );

    private static bool HasData(string inherits, string type) =>
        (TypeNames.ArgumentOf(inherits, "DataLayout") ?? TypeNames.ArgumentOf(inherits, "DataPage")) is { } data
        && TypeNames.Comparable(data) == TypeNames.Comparable(type);

    /// <summary>Such a layout is chosen by <c>@layout</c> or by the router's <c>DefaultLayout</c>, which the build does not follow.</summary>
    private static bool HasLayoutOutsideTree(RouteModel model, string type) =>
        model
            .Options.Project.List("", ".razor")
            .Where(path => model.Files.Find(path)?.Kind is null)
            .Any(path => model.Options.ReadRazor(path).Inherits is { } inherits && HasData(inherits.Text, type));
}
