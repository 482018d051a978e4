namespace FileRouting.Compiler.Model;

/// <summary>The route tree of one project.</summary>
internal sealed class RouteModel(CompilerOptions options, LocaleNames locales, FileList<TreeFile> files, CustomConstraints constraints)
{
    public CompilerOptions Options => options;

    public Settings Settings => options.Settings;

    public FileList<TreeFile> Files => files;

    public CustomConstraints Constraints => constraints;

    public FolderGuards Guards { get; } = new(files);

    public TreeLayouts Layouts { get; } = new(files);

    public TreeLocales Locales { get; } = new(files, locales);

    /// <summary>Whether pages and front matter may not fit in the C# compiler's 8 million characters of strings, or in a literal each.</summary>
    public bool MayExceedStringLimit { get; init; }

    public ProjectTypes Types { get; init; } = new(options);

    /// <summary>Whether a layout or a guard takes a query, and so gives one to other files.</summary>
    private bool HasSharedQuery { get; } = files.Any(file => file is { Kind: FileKind.Layout or FileKind.Guard, Code.Query.Count: > 0 });

    public static RouteModel Empty(CompilerOptions options, LocaleNames locales) =>
        new(options, locales, FileList<TreeFile>.Empty, new CustomConstraints(options));

    /// <summary>One URL of a file, and then the form that it has in each locale.</summary>
    public IEnumerable<UrlPattern> FormsOf(TreeFile file, UrlPattern url) => Locales.UrlsOf(file, url).Prepend(url);

    /// <summary>What one URL of a route takes from the query: in its own file, then in its layouts, then in its guards, each from the inside out.</summary>
    public IReadOnlyList<QueryParameter> QueryOf(TreeFile route, UrlPattern url)
    {
        if (route.Code.Query.Count == 0 && !HasSharedQuery)
        {
            return [];
        }

        var around = HasSharedQuery ? Layouts.Around(route).Reverse().Concat(Guards.Covering(route).Reverse()) : [];
        var shared = around.SelectMany(file => file.Code.Query).Select(parameter => parameter with { IsInCompatibilityOverload = false });
        return [.. route.Code.Query.Concat(shared).Where(parameter => !IsOnPath(parameter))];

        bool IsOnPath(QueryParameter parameter) =>
            parameter is { PrefersRouteValue: true, Key: { } key }
            && (url.FindParameter(key) ?? route.Folder?.Url.FindParameter(key)) is not null;
    }
}
