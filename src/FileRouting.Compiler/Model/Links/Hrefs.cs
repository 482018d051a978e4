namespace FileRouting.Compiler.Model;

/// <summary>Reads links as they are written in an <c>href</c>.</summary>
internal static class Hrefs
{
    /// <summary>Whether a link leaves the app, or is a template of another tool.</summary>
    public static bool IsExternal(string href)
    {
        var hasHostOrScheme = href.StartsWith("//", StringComparison.Ordinal) || href.Split('/', '?', '#')[0].Contains(':');
        var isTemplate = href.IndexOfAny(['{', '<']) >= 0 || href.Contains("%7B");
        return hasHostOrScheme || isTemplate;
    }

    /// <summary>A link without its query and its fragment.</summary>
    public static string PathOf(string href) => href.Split('?', '#')[0];

    /// <summary>A relative path as a link.</summary>
    public static string Encode(string path) => string.Join("/", path.Split('/').Select(Uri.EscapeDataString));
}
