namespace FileRouting.Compiler.Validation;

/// <summary>Warns of a page that another file uses as a tag, since it was probably never meant to have a URL.</summary>
internal sealed class PagesUsedAsTags(RouteModel model, ProjectComponents components)
{
    private ILookup<string, RazorFacts> ImportsByDirectory =>
        field ??= components
            .All.Where(component => RelativePaths.NameOf(component.Path).Equals("_Imports.razor", StringComparison.OrdinalIgnoreCase))
            .ToLookup(imports => RelativePaths.DirectoryOf(imports.Path), imports => imports.Razor, StringComparer.OrdinalIgnoreCase);

    public void Check(DiagnosticBag diagnostics)
    {
        var pagesByName = model.Files.Where(IsPageOnlyByItsPlace).ToLookup(page => page.Code.Class!.Name, StringComparer.Ordinal);
        var reported = new HashSet<int>();
        foreach (var user in components.All.Where(user => user.Razor.Tags.Count > 0 && !components.IsExcluded(user.Path)))
        {
            foreach (var tag in user.Razor.Tags)
            {
                foreach (var page in pagesByName[tag.Text[(tag.Text.LastIndexOf('.') + 1)..]])
                {
                    if (page.Path != user.Path && !reported.Contains(page.Index) && Names(user, tag.Text, page.Code.Class!))
                    {
                        reported.Add(page.Index);
                        diagnostics.UsedAsTag(page.Path, tag.Location, page.MainPattern!.ToString());
                    }
                }
            }
        }
    }

    /// <summary>A <c>@page</c> or front matter shows that a URL is wanted.</summary>
    private static bool IsPageOnlyByItsPlace(TreeFile file) =>
        file
            is {
                Kind: FileKind.Page,
                Parsed.Razor: not null,
                Parsed.DeclaresUrls: false,
                Parsed.WrittenFrontMatter: null,
                MainPattern: not null
            };

    /// <summary>Looks as Razor does: in the file's own namespace and those around it, and in the ones that it or its imports use.</summary>
    private bool Names(ProjectComponent user, string tag, ComponentClass type)
    {
        if (tag == type.FullName)
        {
            return true;
        }

        if (!type.FullName.EndsWith("." + tag, StringComparison.Ordinal))
        {
            return false;
        }

        var needed = type.FullName[..^(tag.Length + 1)];
        return (NamespaceOf(user) + ".").StartsWith(needed + ".", StringComparison.Ordinal) || UsingsOf(user).Contains(needed);
    }

    private string NamespaceOf(ProjectComponent component) =>
        component.File?.Code.Class?.Namespace
        ?? component.Razor.Namespace
        ?? $"{model.Settings.RootNamespace}.{RelativePaths.DirectoryOf(component.Path).Replace('/', '.')}".TrimEnd('.');

    private List<string> UsingsOf(ProjectComponent component)
    {
        var usings = component.Razor.Usings.ToList();
        for (var path = component.Path; path.Length > 0; )
        {
            path = RelativePaths.DirectoryOf(path);
            usings.AddRange(ImportsByDirectory[path].SelectMany(imports => imports.Usings));
        }

        return usings;
    }
}
