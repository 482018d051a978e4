namespace FileRouting.Compiler.Validation;

/// <summary>Finds the files that locales would misplace, leave open, or give one URL.</summary>
internal static class LocaleRules
{
    public static void Check(RouteModel model, DiagnosticBag diagnostics)
    {
        var locales = model.Locales.Names;
        if (locales.IsEmpty)
        {
            return;
        }

        var routes = model.Files.Where(file => file is { IsRoute: true, IsTranslation: false, Kind: not FileKind.Modal }).ToList();
        var authorizingImports = model.Files.Where(IsAuthorizingImports).ToList();
        foreach (var page in routes.Where(file => file.IsPage))
        {
            CheckSuffix(page, model, diagnostics);
            CheckPrefix(page, locales, diagnostics);
            CheckImportsOfOtherLocales(page, authorizingImports, model, diagnostics);
        }

        foreach (var locale in locales.All.Where(model.Locales.HasTranslatedPaths))
        {
            CheckTranslatedUrls(routes, locale, model, diagnostics);
        }
    }

    private static bool IsAuthorizingImports(TreeFile file) =>
        file is { Parsed.Razor: { } razor, DirectoryFolder: not null }
        && file.Discovered.IsNamed("_Imports")
        && razor.Attributes.Any(IsAuthorize);

    private static bool IsAuthorize(CodeAttribute attribute) => attribute.Name == "Authorize";

    /// <summary><c>about.de.md</c> beside <c>about.md</c> is meant as a translation.</summary>
    private static void CheckSuffix(TreeFile page, RouteModel model, DiagnosticBag diagnostics)
    {
        var dot =
            page.Discovered.Neutral == page.Source && page.Discovered.Root?.Style.NestsPagesByName != true
                ? page.Source.Stem.LastIndexOf('.')
                : -1;
        if (dot <= 0)
        {
            return;
        }

        var twin = RelativePaths.Join(page.Source.Directory, page.Source.Name.Remove(dot, page.Source.Stem.Length - dot));
        if (model.Files.Find(twin) is not null && LocaleNames.IsLocale(page.Source.Stem[(dot + 1)..].Replace('_', '-')))
        {
            diagnostics.UnknownLocale(page.Path, page.Source.Stem[(dot + 1)..], "rename the file, or list it in FileRoutingExclude");
        }
    }

    private static void CheckPrefix(TreeFile page, LocaleNames locales, DiagnosticBag diagnostics)
    {
        foreach (var url in page.Urls.Where(url => url.Role != UrlRole.Redirect && !locales.PrefixesFirst))
        {
            if (url.Pattern.Segments is [{ Kind: SegmentKind.Literal } first, ..] && locales.Find(first.Parts[0].Text) is { } locale)
            {
                diagnostics.UnderLocalePrefix(url.Location, url.Pattern.ToString(), locale);
            }
        }
    }

    /// <summary>Razor goes by directories, so an <c>_Imports.razor</c> does not reach its folder's twin in another locale.</summary>
    private static void CheckImportsOfOtherLocales(TreeFile page, List<TreeFile> imports, RouteModel model, DiagnosticBag diagnostics)
    {
        var around = imports.FindAll(file => RelativePaths.IsInside(page.Discovered.Neutral.Path, file.Discovered.Neutral.Directory));
        var isReached = around.Exists(file => RelativePaths.IsInside(page.Path, file.Source.Directory));
        if (around.Count > 0 && !isReached && !page.Parsed.Attributes.Any(IsAuthorize) && model.Guards.Covering(page).Count == 0)
        {
            diagnostics.CannotEnforce(
                page.Path,
                $"The [Authorize] of {around[0].Path} does not reach another locale's folder, so this page would be open. Put [Authorize] on a class in a guard file."
            );
        }
    }

    private static void CheckTranslatedUrls(List<TreeFile> routes, string locale, RouteModel model, DiagnosticBag diagnostics)
    {
        var seen = new Dictionary<string, (TreeFile File, string Key)>(StringComparer.OrdinalIgnoreCase);
        foreach (var file in routes.Where(route => !route.IsPage || model.Locales.Answers(route, locale)))
        {
            foreach (var shape in file.Urls.SelectMany(url => url.Pattern.Shapes()))
            {
                var url = file.IsPage ? model.Locales.UrlIn(shape, locale) : shape;
                if (!seen.TryGetValue(url.Key(), out var first))
                {
                    seen[url.Key()] = (file, shape.Key());
                }
                else if (first.File.Index != file.Index && !first.Key.Equals(shape.Key(), StringComparison.OrdinalIgnoreCase))
                {
                    diagnostics.SameTranslatedUrl(file.Path, first.File.Path, url.ToString());
                }
            }
        }
    }
}
