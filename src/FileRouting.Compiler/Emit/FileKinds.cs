namespace FileRouting.Compiler.Emit;

/// <summary>Names the kinds of file. These names are in generated code and in <c>routes.json</c>, so they do not follow the enum.</summary>
internal static class FileKinds
{
    public static string Name(FileKind kind) =>
        kind switch
        {
            FileKind.Page => "Page",
            FileKind.Endpoint => "Endpoint",
            FileKind.Modal => "Modal",
            FileKind.Asset => "Asset",
            FileKind.Loader => "Loader",
            _ => SpecialFiles.Of(kind)!.Name,
        };
}
