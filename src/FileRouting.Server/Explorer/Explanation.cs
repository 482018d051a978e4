namespace FileRouting.Explorer;

/// <summary>Says what a GET of a path reaches, and why. It asks the app's own matcher, and runs no guard, loader or handler.</summary>
internal sealed class Explanation(RouteList list, IServerRoutes server, bool hasPages, string? subdomain, string path)
{
    private static readonly UrlPattern Anywhere = UrlPattern.Root.Append(TableBuilder.Anything);

    private readonly ResolvedRoute? route = list.Table.ResolveOn(subdomain, path, "");

    /// <summary>Null unless one route of the table answers.</summary>
    public UrlEntry<RouteFile>? Winner => IsServedElsewhere || route?.Entry is not { } entry || Rivals(entry).Count > 1 ? null : entry;

    private bool IsServedElsewhere => server.IsServedElsewhere(path, route?.WholeShape ?? Anywhere);

    public Markup Show()
    {
        if (UrlTrie<bool>.Split(path) is not { } names)
        {
            return Answer(
                "miss",
                Markup.Of($"<strong>No match.</strong> <code>{path}</code> has an empty segment, which no route takes."),
                NotFound(),
                Markup.None
            );
        }

        if (IsServedElsewhere)
        {
            var beaten = route is null ? Markup.None : Markup.Of($" It wins over <code>{route.File!.Path}</code>, which also fits.");
            return Answer(
                "other",
                Markup.Of(
                    $"<strong>Not a file route.</strong> A static file, the framework or an endpoint mapped in code answers <code>{path}</code>.{beaten}"
                ),
                Markup.None,
                Markup.None
            );
        }

        var near = Near(names);
        if (route is null)
        {
            return Answer("miss", Markup.Of($"<strong>No match.</strong> No route answers <code>{path}</code>."), NotFound(), near);
        }

        if (Rivals(route.Entry!) is { Count: > 1 } rivals)
        {
            var files = Markup.Join(
                rivals.Select((rival, i) => Markup.Of($"{(i == 0 ? "" : " and ")}<code class='file'>{rival.Target.Path}</code>"))
            );
            return Answer(
                "miss",
                Markup.Of($"<strong>Clash.</strong> <code>{path}</code> is claimed by {files}. Rename or move one."),
                Markup.None,
                Markup.None
            );
        }

        var row = list.Find(route.File!, route.Entry!.Pattern)!;
        return Answer(
            "hit",
            Markup.Of($"<strong>Match.</strong> <code>{path}</code> is answered by <code class='file'>{route.File!.Path}</code>"),
            Facts(row),
            near
        );
    }

    private static Markup Answer(string kind, Markup verdict, Markup facts, Markup near) =>
        Markup.Of($"<div class='answer {kind}'><p>{verdict}</p><div>{facts}{near}</div></div>");

    private static Markup Fact(string name, Markup value) =>
        value.ToString().Length == 0 ? Markup.None : Markup.Of($"<dt>{name}</dt><dd>{value}</dd>");

    private static Markup Value(RouteValue value) =>
        value.Text is null
            ? Markup.Of($"<code class='value'><var>{value.Name}</var> is absent</code> ")
            : Markup.Of($"<code class='value'><var>{value.Name}</var> = {value.Text}</code> ");

    /// <summary>The routes that have as good a claim to the path as the one that answers, with that one.</summary>
    private IReadOnlyList<UrlEntry<RouteFile>> Rivals(UrlEntry<RouteFile> winner) =>
        UrlClashes
            .FindTies(
                list.Table.Editions.FindRoutes(path, subdomain)!.Value.Entries.DistinctBy(entry => entry.Target).ToList(),
                file => file.AnswersGet,
                file => file is EndpointFile
            )
            .Find(tie => tie.Entries.Contains(winner))
            ?.Entries
        ?? [];

    private Markup Facts(RouteRow row) =>
        Markup.Of(
            $"""
            <dl>{Fact("Route", Markup.Of($"{PatternView.Of(row.Url)} {RowView.Kind(row)}"))}
            {Fact("Moves to", row.Kind == "redirect" ? PatternView.Of(row.File.Patterns[0]) : Markup.None)}
            {Fact("GET", row.File.AnswersGet ? Markup.None : Markup.Of($"405, since the file has no <code>Get</code>"))}
            {Fact("Values", Markup.Join(route!.Values.All.Select(Value)))}{Fact("Layouts", RowView.Layouts(row))}{Fact(
                "Guards",
                RowView.Guards(row)
            )}</dl>
            """
        );

    private Markup NotFound()
    {
        var page = hasPages && list.Table.ResolveUnmatchedOn(subdomain, path, "").File is { } file ? list.Find(file) : null;
        var answer = page is not null
            ? Markup.Of($"<code>{page.File.Path}</code>")
            : Markup.Of($"{(hasPages ? "The built-in page, or the app's status code page" : "An empty body")}");
        var suggestion = server.SuggestFile(path, hasPages ? FileKind.Page : FileKind.Endpoint);
        return Markup.Of(
            $"""
            <dl>{Fact("404 from", answer)}{Fact("Guards", page is null ? Markup.None : RowView.Guards(page))}
            {Fact("Create", suggestion is null ? Markup.None : Markup.Of($"<code class='file'>{suggestion}</code>"))}</dl>
            """
        );
    }

    private Markup Near(string[] names)
    {
        var items = NearRoutes
            .Find(list, subdomain is not null, path, names, route?.Entry)
            .Select(near => Markup.Of($"<li>{PatternView.Of(near.Row.Url)} <small>{near.Row.File.Path}</small><p>{near.Reason}</p></li>"))
            .ToList();
        return items.Count == 0 ? Markup.None : Markup.Of($"<div class='near'><h2>Came close</h2><ul>{Markup.Join(items)}</ul></div>");
    }
}
