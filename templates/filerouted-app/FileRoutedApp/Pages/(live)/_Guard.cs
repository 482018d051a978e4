namespace FileRoutedApp;

// "live" is a group: it adds nothing to a URL, and gives its routes one guard.
// They need a running app, and a guarded route is left out of a static export and of the sitemap.
public static class LiveGuard
{
    public static GuardResult Check() => RouteTree.IsExporting ? GuardResult.NotFound : GuardResult.Allow;
}
