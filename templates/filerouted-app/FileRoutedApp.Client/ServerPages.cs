using FileRouting;

namespace FileRoutedApp.Client;

/// <summary>Links to the server's pages, which are not in this project's <c>Urls</c>.</summary>
public static class ServerPages
{
#if (HasLocales)
    public static string Link(string path) => RouteTree.Localize(RouteTree.BasePath + path, System.Globalization.CultureInfo.CurrentUICulture.Name);
#else
    public static string Link(string path) => RouteTree.BasePath + path;
#endif
}
