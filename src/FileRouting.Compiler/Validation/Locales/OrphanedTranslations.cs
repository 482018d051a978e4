namespace FileRouting.Compiler.Validation;

/// <summary>Warns of a page in a folder that only a later locale has. The original folder may have been renamed, and taken its guard along.</summary>
internal sealed class OrphanedTranslations(RouteModel model, DiagnosticBag diagnostics)
{
    private HashSet<string> FoldersOfOriginals =>
        field ??= new(
            model
                .Files.Where(file => file is { Discovered.Locale: null, Kind: not null })
                .SelectMany(file => file.Folder?.FromRoot() ?? [])
                .Select(folder => folder.Key),
            StringComparer.OrdinalIgnoreCase
        );

    public void Check(TreeFile route)
    {
        if (route.Discovered.Locale is { } locale && !FoldersOfOriginals.Contains(route.ContainingFolder!.Key))
        {
            diagnostics.FolderWithoutOriginal(route.Path, locale);
        }
    }
}
