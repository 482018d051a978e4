using FileRouting.Endpoints;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Explorer;

/// <summary>The rows of one table, in the order of a walk through its tree of URLs.</summary>
internal sealed class RouteList
{
    public const string OwnAuthorization = "[Authorize]";

    private static readonly string[] Methods = ["GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

    private readonly EndpointTable endpoints;

    public RouteList(RouteTable table, EndpointTable endpoints)
    {
        (Table, this.endpoints) = (table, endpoints);
        Rows =
        [
            .. table.Files.SelectMany(RowsOf).OrderBy(row => row.Url, Comparer<UrlPattern>.Create(Compare)).ThenBy(row => row.File.Kind),
        ];
    }

    public RouteTable Table { get; }

    public RouteRow[] Rows { get; }

    public RouteRow? Find(RouteFile file, UrlPattern? url = null) =>
        Array.Find(Rows, row => row.File == file && (url is null || row.Url == url));

    /// <summary>Literals by name, then the dynamic segments in the order that they are tried.</summary>
    private static int Compare(UrlPattern left, UrlPattern right)
    {
        foreach (var (one, other) in left.Segments.Zip(right.Segments))
        {
            var order = one.Kind == SegmentKind.Literal && other.Kind == SegmentKind.Literal ? 0 : Segment.Compare(one, other);
            if (
                (order == 0 ? string.Compare(one.ToString(), other.ToString(), StringComparison.OrdinalIgnoreCase) : order)
                is not 0
                    and var result
            )
            {
                return result;
            }
        }

        return left.Segments.Length - right.Segments.Length;
    }

    private static string[] GuardsOf(RouteFile file) =>
        [
            .. file.Folder?.AllGuards.Select(guard => guard.Guard.File.Path) ?? [],
            .. file.Component is not null && file.Facts.Authorization.Length > 0 ? [OwnAuthorization] : Array.Empty<string>(),
        ];

    private IEnumerable<RouteRow> RowsOf(RouteFile file)
    {
        if (file.Kind is FileKind.Layout or FileKind.Guard or FileKind.Loader)
        {
            return [];
        }

        var kind = file switch
        {
            { Kind: FileKind.NotFound } => "not-found",
            { Content: not null } => "content",
            _ => file.Kind.ToString().ToLowerInvariant(),
        };
        var main = new RouteRow(file, file.Patterns.FirstOrDefault() ?? file.Folder?.Url ?? UrlPattern.Root, kind, [], [], GuardsOf(file));
        try
        {
            main = main with { Notes = [.. NotesOf(file), .. LocalesOf(file)], Layouts = LayoutsOf(file), Query = QueryOf(file) };
        }
        catch (InvalidOperationException error)
        {
            // One file that a hot reload has broken must not hide the rest.
            main = main with { Notes = [error.Message] };
        }

        return
        [
            main,
            .. file.Patterns.Skip(1).Select(url => main with { Url = url, Notes = ["alias", .. main.Notes] }),
            .. file.OldPatterns?.Select(url => new RouteRow(file, url, "redirect", ["308"], [], [])) ?? [],
        ];
    }

    private string[] LayoutsOf(RouteFile file) =>
        file.Component is null || file.Kind is FileKind.Modal or FileKind.Loading
            ? []
            : Array.ConvertAll(LayoutChain.Of(file, Table, Table.DefaultLayout), layout => layout.Path);

    private IEnumerable<string> NotesOf(RouteFile file) =>
        file.Kind == FileKind.Endpoint
            ? Methods.Where(method => file.Patterns is [var main, ..] && endpoints.Find(file, main, method) is not null)
            : new[]
            {
                file.Source is null ? "@page" : null,
                file.IsDraft ? "draft" : null,
                file.Loader is null ? null
                : file.Loader.IsOnServer ? "server loader"
                : "loader",
                file.FrontMatter.Get<string>("cache") is { } time && CacheTime.Parse(time) is not null ? "cache " + time : null,
            }.OfType<string>();

    /// <summary>Each locale that has a file or a path of its own for a page, with the page's URL there.</summary>
    private IEnumerable<string> LocalesOf(RouteFile file) =>
        from locale in file is { HasLocales: true, Patterns.Count: > 0 } ? Table.Locales?.All ?? [] : []
        where file.AnswersIn(locale)
        where file.In(locale).Locale is not null || locale.Paths.Apply(file.Patterns[0]) != file.Patterns[0]
        select $"{locale.Name}: {locale.Spell(file.Patterns[0])}";

    /// <summary>What the file takes, then its layouts, then its guards.</summary>
    private string[] QueryOf(RouteFile file)
    {
        var own = file.Kind switch
        {
            FileKind.Endpoint => file.Patterns is [var main, ..] && endpoints.Find(file, main, "GET") is { } get
                ? HandlerQuery.Of(get.Metadata, main)
                : [],
            FileKind.Page => LayoutChain
                .Of(file, Table, Table.DefaultLayout)
                .Prepend(file)
                .SelectMany(each => DeclaredQuery.Of(each, file)),
            FileKind.Modal => DeclaredQuery.Of(file, file),
            _ => [],
        };
        return
        [
            .. own.Concat(DeclaredQuery.OfGuards(file))
                .DistinctBy(value => value.Key, StringComparer.OrdinalIgnoreCase)
                .Select(value => $"{value.Key}: {RowView.NameOf(value.Type)}"),
        ];
    }
}
