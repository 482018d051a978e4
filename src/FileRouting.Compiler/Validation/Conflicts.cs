namespace FileRouting.Compiler.Validation;

/// <summary>Finds two files for one URL or one role, and two names that some file systems take for one.</summary>
internal static class Conflicts
{
    public static void Check(RouteModel model, UrlShapes shapes, DiagnosticBag diagnostics)
    {
        CheckSpecialFiles(model, diagnostics);
        CheckSpellings(model.Files, diagnostics);
        CheckUrls(shapes, diagnostics);
    }

    private static void CheckSpecialFiles(RouteModel model, DiagnosticBag diagnostics)
    {
        var firstByRole = new Dictionary<string, TreeFile>(StringComparer.OrdinalIgnoreCase);
        foreach (var file in model.Files)
        {
            if (file is not { Special: { } special, Folder: { } folder, Discovered.IsNamedAsTranslation: false })
            {
                continue;
            }

            var role = special.Name + folder.Key;
            if (!firstByRole.TryGetValue(role, out var first))
            {
                firstByRole[role] = file;
            }
            else if (!file.IsSyntheticGuard)
            {
                diagnostics.SameRole(file.Path, first.Path);
            }
        }

        if (model.Layouts.All.Where(layout => layout.IsDefaultLayout).ToList() is [var firstDefault, var secondDefault, ..])
        {
            diagnostics.SameRole(secondDefault.Path, firstDefault.Path);
        }
    }

    private static void CheckSpellings(FileList<TreeFile> files, DiagnosticBag diagnostics)
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var file in files.Where(file => file.HasClass || file.Kind is not (null or FileKind.Asset)))
        {
            for (var path = file.Path; path.Length > 0; path = RelativePaths.DirectoryOf(path))
            {
                var key = NameGrammar.Normalize(path);
                if (spellings.TryGetValue(key, out var other))
                {
                    if (other != path)
                    {
                        diagnostics.OnlyCaseDiffers(file.Path, path, other);
                    }

                    // The folders above it were checked with the first file that had this one.
                    break;
                }

                spellings[key] = path;
            }
        }
    }

    private static void CheckUrls(UrlShapes shapes, DiagnosticBag diagnostics)
    {
        var reportedPairs = new HashSet<string>(StringComparer.Ordinal);
        foreach (var routes in shapes.All.Where(routes => routes.Count > 1))
        {
            var ties = UrlClashes.FindTies(routes, route => route.File.Code.AnswersGet, route => route.File.Kind == FileKind.Endpoint);
            foreach (var tie in ties.Where(tie => !tie.IsOutranked))
            {
                var first = tie.Entries[0].Target.File;
                foreach (var rival in tie.Entries)
                {
                    var (file, url) = rival.Target;
                    if (file.Index != first.Index && reportedPairs.Add(file.Path + "\0" + first.Path))
                    {
                        diagnostics.SameUrl(
                            url.Location,
                            first.Path,
                            WithWildcards(rival.Shape),
                            dynamic: rival.Shape.Parameters.Length > 0
                        );
                    }
                }
            }
        }
    }

    /// <summary><c>/blog/[id]</c> is <c>/blog/*</c>.</summary>
    private static string WithWildcards(UrlPattern shape) =>
        "/"
        + string.Join(
            "/",
            shape.Segments.Select(segment => string.Concat(segment.Parts.Select(part => part.IsParameter ? "*" : part.Text)))
        );
}
