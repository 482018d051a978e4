namespace FileRouting.Patterns;

/// <summary>
/// Marks in compiled content for URLs that only the running app knows, since they depend on the base path, the mount
/// and the route values. A mark is <see cref="Start"/>, one of the kinds below, its text, and <see cref="End"/>.
/// </summary>
internal static class ContentMarks
{
    public const char Start = '\u0001';
    public const char End = '\u0002';

    /// <summary>The current page, for a link to one of its anchors.</summary>
    public const char Self = '#';

    /// <summary>The base path, with no slash at its end.</summary>
    public const char Base = '/';

    /// <summary>A pattern of the page's own tree, filled from the current values.</summary>
    public const char Route = '~';

    /// <summary>Keeps a user's text from being taken for a mark.</summary>
    public static string Clean(string text) => text.Replace(Start, '\uFFFD').Replace(End, '\uFFFD');

    public static string Mark(char kind, string text = "") => $"{Start}{kind}{text}{End}";
}
