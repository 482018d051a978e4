namespace FileRouting.Compiler.Validation;

/// <summary>Checks the app's own types where they are read from a URL: <c>[RouteQuery]</c> records, and the types of matchers.</summary>
internal static class QueryRules
{
    public static void Check(TreeFile file, DiagnosticBag diagnostics)
    {
        foreach (
            var parameter in (file.Code.Endpoint?.Handlers ?? [])
                .SelectMany(handler => handler.Children)
                .Where(each => each.Has("RouteQuery"))
        )
        {
            diagnostics.WrongCode(parameter.Location, "A handler is a minimal API, which does not read [RouteQuery]. Use [AsParameters].");
        }

        foreach (var record in file.Kind == FileKind.Endpoint ? [] : file.Code.Query.Where(parameter => parameter.Key is null))
        {
            if (WhyNotBound(file, record) is { } cause)
            {
                diagnostics.WrongCode(record.Declaration.Location, cause);
            }
        }
    }

    /// <summary>The compiler itself reports a type that is missing or cannot be parsed, at the same line.</summary>
    public static void CheckMatchers(RouteModel model, DiagnosticBag diagnostics)
    {
        foreach (var item in model.Settings.Matchers.Where(item => item.Type.Length > 0 && SimpleTypes.Of(item.Type) is null))
        {
            var written = TypeNames.Plain(item.Type);
            if (model.Types.Find(written, user: "", near: []) is { IsPublic: false } type && type.FullName == written)
            {
                diagnostics.BadSetting(
                    $"The Type of the FileRoutingMatcher {item.Name}",
                    item.Type,
                    "is not public, and pages and links are. Make it public.",
                    MatcherReader.Locate(item, model.Options.Project)
                );
            }
        }
    }

    private static string? WhyNotBound(TreeFile file, QueryParameter record)
    {
        var declaration = record.Declaration;
        if (file.Parsed.Members.Contains(declaration) && !declaration.Has("Parameter"))
        {
            return $"Nothing could set {declaration.Name}. Give it [Parameter] beside [RouteQuery].";
        }

        if (record.Fault is not null)
        {
            return $"[RouteQuery] cannot bind '{declaration.Name}'. {record.Fault}";
        }

        List<UrlPattern> urls =
        [
            .. file.ServedPatterns(),
            file.Parsed.DeclaresUrls ? UrlPattern.Root : file.Folder?.Url ?? UrlPattern.Root,
        ];
        return
            record
                .Members.Select(key => key.Name.Split('.')[0])
                .FirstOrDefault(name => urls.Exists(url => url.FindParameter(name) is not null))
                is { } shadowed
            ? $"'{shadowed}' is a value of the path, which guards check, and {declaration.Type} would take it from the query. Rename one of the two."
            : null;
    }
}
