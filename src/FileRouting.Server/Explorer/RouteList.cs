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
            .. file.Guards.Select(guard => guard.Guard.Path),
            .. file is ComponentFile { Facts.Authorization.Length: > 0 } ? [OwnAuthorization] : Array.Empty<string>(),
        ];

    private IEnumerable<RouteRow> RowsOf(RouteFile file)
    {
        if (file is LayoutFile or GuardFile or LoaderFile)
        {
            return [];
        }

        var kind = file switch
        {
            NotFoundFile => "not-found",
            PageFile { Content: not null } => "content",
            _ => file.Kind.ToString().ToLowerInvariant(),
        };
        var main = new RouteRow(file, file.Patterns.FirstOrDefault() ?? file.Folder?.Url ?? UrlPattern.Root, kind, [], [], GuardsOf(file));
        try
        {
            main = main with { Notes = [.. NotesOf(file), .. EditionsOf(file)], Layouts = LayoutsOf(file), Query = QueryOf(file) };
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
            .. (file as PageFile)?.OldPatterns?.Select(url => new RouteRow(file, url, "redirect", ["308"], [], [])) ?? [],
        ];
    }

    private string[] LayoutsOf(RouteFile file) =>
        file is not ComponentFile component || file is ModalFile or LoadingFile
            ? []
            : Array.ConvertAll(Table.Layouts.Of(component, Table.DefaultLayout), layout => layout.Path);

    private IEnumerable<string> NotesOf(RouteFile file) =>
        file switch
        {
            EndpointFile { Patterns: [var main, ..] } => Methods.Where(method => endpoints.Find(file, main, method) is not null),
            ComponentFile component => new[]
            {
                component.Source is null ? "@page" : null,
                file.IsDraft ? "draft" : null,
                component.Loader is { } loader ? (loader.IsOnServer ? "server loader" : "loader") : null,
                component.FrontMatter.Get<string>("cache") is { } time && CacheTime.Parse(time) is not null ? "cache " + time : null,
            }
                .OfType<string>()
                .Concat(component.Actions.Select(action => $"action {action.Info.Name}({ActionFinder.InputOf(action)?.Name})")),
            _ => file.IsDraft ? ["draft"] : [],
        };

    /// <summary>Each edition that has a file or a path of its own for a page, with the page's URL there.</summary>
    private IEnumerable<string> EditionsOf(RouteFile file) =>
        from edition in file is PageFile { Source: not null, Patterns.Count: > 0 } ? Table.Editions.All : []
        let url = edition.Spell(file.Patterns[0]).ToString()
        let hasOwnFile = edition.VersionOf((PageFile)file) != file || !Table.Editions.All[0].Has(file)
        where edition.Has(file) && (hasOwnFile || url != edition.Prefix.Append(file.Patterns[0]).ToString())
        select $"{edition.Name}: {url}";

    /// <summary>What the file takes, then its layouts, then its guards.</summary>
    private string[] QueryOf(RouteFile file)
    {
        var own = file switch
        {
            EndpointFile { Patterns: [var main, ..] } when endpoints.Find(file, main, "GET") is { } get => HandlerQuery.Of(
                get.Metadata,
                main
            ),
            PageFile page => Table.Layouts.Of(page, Table.DefaultLayout).Prepend(page).SelectMany(each => DeclaredQuery.Of(each, page)),
            ModalFile modal => DeclaredQuery.Of(modal, modal),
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
