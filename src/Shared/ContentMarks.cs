namespace FileRouting.Patterns;

/// <summary>
/// Marks in compiled content for what only the running app knows, since it depends on the base path, the mount, the route
/// values or the page that shows. A mark is <see cref="Start"/>, one of the kinds below, its text, and <see cref="End"/>.
/// </summary>
internal static class ContentMarks
{
    public const char Start = '\u0001';
    public const char End = '\u0002';

    /// <summary>The current page, for a link to one of its anchors.</summary>
    public const char Self = '#';

    /// <summary>The current page without its query, for a link that has only a query.</summary>
    public const char SelfPath = '?';

    /// <summary>The base path, with no slash at its end.</summary>
    public const char Base = '/';

    /// <summary>A pattern of the page's own tree, filled from the current values.</summary>
    public const char Route = '~';

    /// <summary>A value of the current page's front matter, by its key.</summary>
    public const char PageValue = 'p';

    /// <summary>A route value, by its name.</summary>
    public const char RouteValue = 'r';

    /// <summary>Keeps a user's text from being taken for a mark.</summary>
    public static string Clean(string text) => text.Replace(Start, '\uFFFD').Replace(End, '\uFFFD');

    public static string Mark(char kind, string text = "") => $"{Start}{kind}{text}{End}";
}
