namespace FileRouting.Compiler.Emit;

/// <summary>Describes the tree to a person.</summary>
internal static class Listings
{
    /// <summary>The table of <c>-t:ListRoutes</c>.</summary>
    public static string Routes(CompiledTree tree)
    {
        var links = tree.Links.ToDictionary(link => (link.File.Index, link.Url.Pattern), link => link.FullName);
        var rows = tree
            .Files.Where(file => !tree.IsBroken(file))
            .SelectMany(file =>
                file.Urls.Select(url =>
                    new[]
                    {
                        UrlText(file, tree.Model.Locales.OwnUrl(file, url.Pattern)),
                        url.Role == UrlRole.Redirect ? "308" : KindText(file),
                        file.Path,
                        links.TryGetValue((file.Index, url.Pattern), out var link) ? link : "",
                        file.Code.Class?.FullName ?? "",
                        string.Join(", ", tree.Model.Guards.Covering(file).Select(guard => guard.Path)),
                        string.Join(", ", tree.Model.Locales.Lacking(file)),
                    }
                )
            )
            .Concat(ActionListing.All(tree).Select(each => RowOf(tree, each.File, each.Action)))
            .OrderBy(row => row[0], StringComparer.OrdinalIgnoreCase)
            .Prepend(["URL", "Kind", "File", "Link", "Class", "Guards", tree.Model.Locales.Names.IsEmpty ? "" : "Lacks"])
            .ToList();
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        return string.Join(
            "\n",
            rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd())
        );
    }

    /// <summary>What became of each file, for the detailed log.</summary>
    public static IEnumerable<string> Files(CompiledTree tree) => tree.Files.Select(file => $"{file.Path}: {Describe(tree, file)}.");

    private static string[] RowOf(CompiledTree tree, TreeFile file, Declaration action) =>
        [
            UrlText(file, file.MainPattern ?? file.Folder?.Url ?? UrlPattern.Root),
            "action",
            file.Path,
            $"{action.Name}({action.Children[0].Type})",
            "",
            string.Join(", ", tree.Model.Guards.Covering(file).Select(guard => guard.Path)),
            "",
        ];

    private static string Describe(CompiledTree tree, TreeFile file)
    {
        if (file.Kind is null)
        {
            return "skipped, because " + WhySkipped(tree, file);
        }

        if (tree.IsBroken(file))
        {
            return "skipped, because it has an error";
        }

        return file.Urls.Count > 0
            ? $"{KindText(file)} at {string.Join(", ", file.ServedPatterns())}"
            : $"{KindText(file)} of {file.Folder?.Url.ToString() ?? "the layouts folder"}";
    }

    private static string WhySkipped(CompiledTree tree, TreeFile file)
    {
        var owner = tree.Files.Find(RelativePaths.Join(file.Source.Directory, file.Source.Stem));
        if (file.Source.Format == FileFormat.CSharp && owner?.Parsed.Razor is not null)
        {
            return "it is a component's code-behind";
        }

        var isScript = file.Source.Name.EndsWith(".js", StringComparison.OrdinalIgnoreCase) && owner?.Code.Component?.Script is not null;
        return isScript ? "it is a component's script" : file.SkipReason;
    }

    private static string UrlText(TreeFile file, UrlPattern url) =>
        (file.Kind == FileKind.Modal ? "?modal=" + url.ToString()[1..] : url.ToString()).Replace("%2D", "-");

    private static string KindText(TreeFile file)
    {
        if (file.Code.Endpoint is { } endpoint)
        {
            return string.Join(" ", endpoint.HttpMethods);
        }

        if (file.IsAlsoPage)
        {
            return "layout and page";
        }

        return (file.IsDraft ? "draft " : "") + FileKinds.Name(file.Kind!.Value).ToLowerInvariant();
    }
}
