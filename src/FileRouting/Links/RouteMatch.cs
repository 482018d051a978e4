using System.Globalization;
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
    public RouteNode? Route => Target is null ? null : CurrentApp.App?.SiteIn(MatchedLocale).Find(Target.Original ?? Target);

    /// <summary>The values of the path, decoded and typed, by name in any letter case. An absent optional value is null.</summary>
    public IReadOnlyDictionary<string, object?> Values =>
        field ??= PathValues.All.ToDictionary(value => value.Name, value => value.Typed, StringComparer.OrdinalIgnoreCase);

    /// <summary>The page's front matter.</summary>
    public FrontMatter FrontMatter => ContentLinks.FrontMatterOf(Target?.In(MatchedLocale), this);

    /// <summary>The locale of the URL, as <c>FileRoutingLocales</c> spells it. Null in an app that has none.</summary>
    public string? Locale => MatchedLocale?.Name;

    /// <summary>Whether this is a Markdown or HTML page with no translation into <see cref="Locale"/>, so that the original shows.</summary>
    public bool IsFallback => Target is { Kind: FileKind.Page } page && page.In(MatchedLocale).IsFallbackIn(MatchedLocale);

    /// <summary>This page in each locale that has it, its own too, for a switcher.</summary>
    public IReadOnlyList<RouteAlternate> Alternates => field ??= LocaleLinks.AlternatesOf(this);

    /// <summary>What the page's loader returned. Null while it runs, and when there is none.</summary>
    public object? Data { get; private set; }

    /// <summary>200 for a page. An error or not-found page sees 400, 403, 404, 500 or that of a <see cref="RouteStatusException"/>.</summary>
    public int StatusCode { get; internal set; } = 200;

    /// <summary>Never a translation, except in the copy that components get.</summary>
    internal RouteFile? Target { get; private set; }

    internal SiteLocale? MatchedLocale { get; init; }

    /// <summary>Empty, or starting with a question mark.</summary>
    internal string QueryString { get; }

    /// <summary>A handler reads its query in the invariant culture, so its guards must too.</summary>
    internal QueryValues Query =>
        field ??= new QueryValues(QueryString, Target?.Kind == FileKind.Endpoint ? CultureInfo.InvariantCulture : null);

    internal RouteValues PathValues { get; }

    /// <summary>The shape that matched. Null when the match did not come from the table.</summary>
    internal UrlEntry<RouteFile>? Entry { get; private init; }

    /// <summary>The layouts whose front matter applies, outermost first. Set only in the copy that components get.</summary>
    internal RouteFile[] Layouts { get; private set; } = [];

    /// <summary>Runs the loaders again. Set only in the copy that components get.</summary>
    internal Func<Task>? Reload { get; private set; }

    /// <summary>The shape of <see cref="Entry"/> after the prefix that the path has, to compare with the app's other routes.</summary>
    internal UrlPattern WholeShape => HasPrefix ? UrlPattern.OfLiterals([MatchedLocale!.Name]).Append(Entry!.Shape) : Entry!.Shape;

    /// <summary>Whether ASP.NET Core's own template of the endpoint would not match the path.</summary>
    internal bool IsLocalized => HasPrefix || Entry?.IsTranslated == true;

    /// <summary>Whether the page was asked for by one of its <c>redirectFrom</c> URLs, or not as its locale spells it.</summary>
    internal bool HasMoved => IsOtherSpelling || IsOldUrl;

    /// <summary>Whether it is the root of an app in which every locale has a prefix.</summary>
    internal bool LacksLocale => IsOtherSpelling && !HasPrefix && MatchedLocale!.HasPrefix;

    /// <summary>The URL that matched, or the main one in the place of an old one.</summary>
    internal UrlPattern OwnPattern => IsOldUrl ? Entry!.Target.Patterns[0] : Entry!.Pattern;

    /// <summary>Where it has moved to, with these values. Null when an old URL has taken a value that the main one cannot.</summary>
    internal string? MovedTo => MovedIn(MatchedLocale);

    private bool HasPrefix { get; init; }

    private bool IsOtherSpelling { get; init; }

    private bool IsOldUrl => Entry is { Target.OldPatterns: { } old } && old.Contains(Entry.Pattern);

    internal static RouteMatch From(FoundRoutes found, UrlEntry<RouteFile> entry, string path, string query) =>
        new(entry.Target, path, query, RouteValues.From(entry, found.Texts, path))
        {
            Entry = entry,
            MatchedLocale = found.Locale,
            HasPrefix = found.HasPrefix,
            IsOtherSpelling = found.IsOtherSpelling(entry),
        };

    internal string? MovedIn(SiteLocale? locale)
    {
        try
        {
            return AppAddress.Link(UrlWriter.Path(locale?.Spell(OwnPattern) ?? OwnPattern, PathValues.For(OwnPattern)), QueryString);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    internal RouteMatch With(string query) =>
        new(Target, Path, query, PathValues)
        {
            Entry = Entry,
            MatchedLocale = MatchedLocale,
            HasPrefix = HasPrefix,
        };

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
