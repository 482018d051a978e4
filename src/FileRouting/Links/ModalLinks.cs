namespace FileRouting.Links;

/// <summary>Links that open and close a modal, and keep the current page.</summary>
internal static class ModalLinks
{
    public const string QueryName = "modal";

    public static string Open(string modalPath) =>
        CurrentApp.NavigationManager is { } navigation && AppAddress.Locate(navigation, navigation.Uri) is var (path, query)
            ? OpenOver(path, query, modalPath)
            : "?" + PairOf(modalPath);

    public static string OpenOver(string path, string query, string modalPath)
    {
        var others = Without(query);
        return AppAddress.Link(path, others + (others.Length == 0 ? "?" : "&") + PairOf(modalPath));
    }

    public static string Close(ResolvedRoute page) => AppAddress.Link(page.Path, Without(page.QueryString));

    public static string Without(string query) =>
        new QueryValues(query).Where(name => !name.Equals(QueryName, StringComparison.OrdinalIgnoreCase));

    private static string PairOf(string modalPath) =>
        QueryName + "=" + Uri.EscapeDataString(modalPath[1..]).Replace("%2F", "/", StringComparison.Ordinal);
}
