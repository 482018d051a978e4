namespace FileRouting.Links;

/// <summary>Links that open and close a modal, and keep the current page.</summary>
internal static class ModalLinks
{
    public const string QueryName = "modal";

    public static string Open(string modalPath)
    {
        var pair = QueryName + "=" + Uri.EscapeDataString(modalPath[1..]).Replace("%2F", "/", StringComparison.Ordinal);
        if (CurrentApp.NavigationManager is not { } navigation || AppAddress.Locate(navigation, navigation.Uri) is not var (path, query))
        {
            return "?" + pair;
        }

        var others = Without(query);
        return AppAddress.Link(path, others + (others.Length == 0 ? "?" : "&") + pair);
    }

    public static string Close(ResolvedRoute page) => AppAddress.Link(page.Path, Without(page.QueryString));

    public static string Without(string query) =>
        new QueryValues(query).Where(name => !name.Equals(QueryName, StringComparison.OrdinalIgnoreCase));
}
