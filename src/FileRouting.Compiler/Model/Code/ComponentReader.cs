namespace FileRouting.Compiler.Model;

/// <summary>Works out what the generated code must add to each component of the tree: its parameters, its loader and its script.</summary>
internal sealed class ComponentReader(FileList<TreeFile> files, CompilerOptions options, DiagnosticBag diagnostics)
{
    private readonly BaseClasses baseClasses = new(options);

    /// <summary>Null for a file that is no component of the tree.</summary>
    public ComponentCode? Read(TreeFile file, ComponentClass? type)
    {
        if (type is null || file.Kind is null or FileKind.Guard)
        {
            return null;
        }

        var code = GeneratedParameters.Find(file, type.Inherits, baseClasses, diagnostics);
        if (file.Parsed.Razor is null)
        {
            return code;
        }

        if (!diagnostics.CheckLimit(file.Path, Limits.Parameters, file.Parsed.Members.Count(IsParameter)))
        {
            return code with { HasTooManyParameters = true };
        }

        var (loader, script) = (FindLoader(file, type.Inherits), FindScript(file));
        return loader is null && script is null ? code : code with { Loader = loader, Script = script };
    }

    private static bool IsParameter(Declaration member) =>
        member.Has("Parameter") || member.Has("SupplyParameterFromQuery") || member.Has("EditorRequired");

    private static string? WhyWrongBaseClass(TreeFile file, string inherits)
    {
        if (file.Kind == FileKind.Loading)
        {
            return "_Loading shows at once, so it cannot have a loader. Remove @inherits.";
        }

        // A file of the Flat style turns from a page into a layout as its neighbours come and go, so it may have either.
        var isLayout = file.Kind == FileKind.Layout;
        if (file.Discovered.Reading?.MayBeLayout == true || inherits.Contains("DataLayout<") == isLayout)
        {
            return null;
        }

        return $"This file has the wrong base class. Write @inherits {(isLayout ? "DataLayout" : "DataPage")}<T>.";
    }

    private string? FindScript(TreeFile file) =>
        files.Find(file.Path + ".js") is { } script
            ? options.Settings.AssetBase + string.Join("/", script.Path.Split('/').Select(Uri.EscapeDataString))
            : null;

    private Declaration? FindLoader(TreeFile file, string? inherits)
    {
        if (inherits is null || !BaseClasses.HasData(inherits))
        {
            return null;
        }

        var directive = file.Parsed.Razor!.Inherits?.Location;
        if (WhyWrongBaseClass(file, inherits) is { } cause)
        {
            diagnostics.WrongCode(directive ?? file.Path, cause);
            return null;
        }

        var methods = file.Parsed.Members.Where(member => member.IsMethod("Load")).ToList();
        var mayLoadOnServer =
            options.Settings.Kind == ProjectKind.HostedClient || files.Find(file.Path[..^"razor".Length] + "load.cs") is not null;
        if (methods.Count == 0 && mayLoadOnServer && file.Kind is FileKind.Page or FileKind.Layout or FileKind.Modal)
        {
            return null;
        }

        if (methods.Count == 0)
        {
            diagnostics.WrongCode(
                directive ?? new SourceLocation(file.Path, 1, 1),
                "This file has Data and no loader. Add 'static Task<T?> Load(...)' to its @code."
            );
            return null;
        }

        var loaders = methods.FindAll(method => method.Is("static"));
        if (loaders.Count == 0)
        {
            diagnostics.WrongCode(
                methods[0].Location,
                "Load runs before the component exists, so it must be static. Take services as its parameters."
            );
            return null;
        }

        var canBeCalled =
            Signatures.CheckCallable(loaders, "Load", diagnostics) && Signatures.CheckParameters(file, loaders[0], diagnostics);
        return canBeCalled ? loaders[0] : null;
    }
}
