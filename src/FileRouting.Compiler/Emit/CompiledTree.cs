namespace FileRouting.Compiler.Emit;

/// <summary>What the writers of the last stage take: the model, its diagnostics, and what follows from them.</summary>
internal sealed class CompiledTree
{
    private readonly HashSet<string> brokenPaths;

    /// <exception cref="PastLimitException">There are too many typed links.</exception>
    public CompiledTree(RouteModel model, DiagnosticBag diagnostics)
    {
        var errors = diagnostics.All.Where(diagnostic => diagnostic.IsError && diagnostic.Code != DiagnosticBag.ClashCode);
        brokenPaths = [.. errors.Select(error => error.File)];
        Model = model;
        Links = TypedLinks.Name([.. model.Files.Where(file => !IsBroken(file))], model, diagnostics);
        ShortLinks = Emit.ShortLinks.Find(this);
        Diagnostics = [.. diagnostics.All];
    }

    public RouteModel Model { get; }

    public IReadOnlyList<TypedLink> Links { get; }

    /// <summary>By the path of the component that uses them.</summary>
    public ILookup<string, ShortLinks> ShortLinks { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public Settings Settings => Model.Settings;

    public FileList<TreeFile> Files => Model.Files;

    /// <summary>
    /// Whether pages and front matter are UTF-8 literals, which escape the C# compiler's limit on strings. The runtime can fail to hot
    /// reload those, and then applies nothing more, so a Debug build uses strings while they fit.
    /// </summary>
    public bool UsesUtf8Literals => Model.MayExceedStringLimit || !Settings.Defines.Contains("DEBUG");

    /// <summary>Whether a file has an error. A design-time build goes on without it, or with a guard that denies everyone in its place.</summary>
    public bool IsBroken(TreeFile file) => brokenPaths.Count > 0 && brokenPaths.Contains(file.Path);
}
