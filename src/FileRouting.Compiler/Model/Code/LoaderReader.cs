namespace FileRouting.Compiler.Model;

/// <summary>The code of a <c>.load.cs</c> file. One that has only actions has no <c>Load</c>.</summary>
internal sealed record LoaderClass(Declaration Type, Declaration? Load);

/// <summary>Finds the <c>Load</c> of a <c>.load.cs</c> file. Its component may be in another project, so the app pairs the two when it starts.</summary>
internal static class LoaderReader
{
    /// <summary>Null for a file that is no loader, or that has an error.</summary>
    public static LoaderClass? Read(TreeFile file, Settings settings, DiagnosticBag diagnostics)
    {
        if (file.Kind != FileKind.Loader)
        {
            return null;
        }

        if (!settings.HasServer)
        {
            diagnostics.NeedsProject(
                file.Path,
                "A .load.cs file is for code that stays on the server. Move it to the same path in the server's project."
            );
            return null;
        }

        List<Declaration> loads = [.. file.Parsed.Types.SelectMany(type => type.Methods("Load"))];
        if (loads.Count > 0 && !Signatures.CheckCallable(loads, "Load", diagnostics))
        {
            return null;
        }

        var load = loads.FirstOrDefault();
        var type = file.Parsed.Types.First(candidate =>
            load is null ? candidate.Children.Any(ActionReader.IsAction) : candidate.Methods("Load").Count > 0
        );
        if (WhyUnusable(file, type, load) is { } cause)
        {
            diagnostics.WrongCode((load ?? type).Location, cause);
            return null;
        }

        return load is null || Signatures.CheckParameters(file, load, diagnostics) ? new LoaderClass(type, load) : null;
    }

    /// <summary>Null when a <c>Load</c>, in such a file or in a component, returns something.</summary>
    public static string? WhyNoData(Declaration load) =>
        load.Type is "void" or "Task" or "ValueTask" ? "Load must return the Data, or a task of it, as in Task<Post?>." : null;

    private static string? WhyUnusable(TreeFile file, Declaration type, Declaration? load)
    {
        if (file.Discovered.KindLoaded is not (FileKind.Page or FileKind.Layout or FileKind.Modal))
        {
            return "Only a page, a modal or a layout can have a .load.cs file. Remove this one.";
        }

        if (type.IsGeneric || type.Is("file") || load?.Is("static") == false)
        {
            return "Load must be static, in a plain 'static class'. Take services as its parameters.";
        }

        return load is null ? null : WhyNoData(load);
    }
}
