using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting;

/// <summary>What one request or navigation matched. Any component can take it as a cascading parameter.</summary>
public sealed class RouteMatch : IRouteMatch
{
    internal RouteMatch(RouteFile? file, string path, string query, RouteValues values)
    {
        Target = file;
        Path = path;
        QueryString = query;
        PathValues = values;
    }

    /// <summary>The path, percent-encoded, without the base path or the query.</summary>
    public string Path { get; }

    /// <summary>A link to this path, under the base path.</summary>
    public string Url => AppAddress.Link(Path, "");

    /// <summary>The file that answers, relative to its project. Null for a built-in page.</summary>
    public string? File => Target?.Path;

    /// <summary>The page's node in the <see cref="RouteTree"/>. Null for anything but a page of the tree.</summary>
    public RouteNode? Route => Target is null ? null : CurrentApp.App?.Site.Find(Target);

    /// <summary>The values of the path, decoded and typed, by name in any letter case. An absent optional value is null.</summary>
    public IReadOnlyDictionary<string, object?> Values =>
        field ??= PathValues.All.ToDictionary(value => value.Name, value => value.Typed, StringComparer.OrdinalIgnoreCase);

    /// <summary>The page's front matter.</summary>
    public FrontMatter FrontMatter => ContentLinks.FrontMatterOf(Target, this);

    /// <summary>What the page's loader returned. Null while it runs, and when there is none.</summary>
    public object? Data { get; private set; }

    /// <summary>200 for a page. An error or not-found page sees 400, 403, 404, 500 or that of a <see cref="RouteStatusException"/>.</summary>
    public int StatusCode { get; internal set; } = 200;

    internal RouteFile? Target { get; private set; }

    /// <summary>Empty, or starting with a question mark.</summary>
    internal string QueryString { get; }

    internal QueryValues Query => field ??= new QueryValues(QueryString);

    internal RouteValues PathValues { get; }

    /// <summary>The shape that matched. Null when the match did not come from the table.</summary>
    internal UrlEntry<RouteFile>? Entry { get; private init; }

    /// <summary>The layouts whose front matter applies, outermost first. Set only in the copy that components get.</summary>
    internal RouteFile[] Layouts { get; private set; } = [];

    /// <summary>Runs the loaders again. Set only in the copy that components get.</summary>
    internal Func<Task>? Reload { get; private set; }

    /// <summary>Whether the page was asked for by one of its <c>redirectFrom</c> URLs.</summary>
    internal bool HasMoved => Entry is { Target.OldPatterns: { } old } && old.Contains(Entry.Pattern);

    /// <summary>The main URL with these values. Null when an old URL has taken a value that the main one cannot.</summary>
    internal string? MovedTo
    {
        get
        {
            try
            {
                return AppAddress.Link(UrlWriter.Path(Target!.Patterns[0], PathValues.For(Target.Patterns[0])), QueryString);
            }
            catch (ArgumentException)
            {
                return null;
            }
        }
    }

    internal static RouteMatch From(UrlEntry<RouteFile> entry, List<string>? texts, string path, string query) =>
        new(entry.Target, path, query, RouteValues.From(entry, texts, path)) { Entry = entry };

    internal RouteMatch With(string query) => new(Target, Path, query, PathValues) { Entry = Entry };

    /// <summary>The copy that components get. Its file is the one that shows, which may be an error page.</summary>
    internal RouteMatch ForComponents(RouteFile? shown, int status, object? data, RouteFile[] layouts, Func<Task> reload)
    {
        var copy = (RouteMatch)MemberwiseClone();
        copy.Target = shown;
        copy.StatusCode = status;
        copy.Data = data;
        copy.Layouts = layouts;
        copy.Reload = reload;
        return copy;
    }
}
