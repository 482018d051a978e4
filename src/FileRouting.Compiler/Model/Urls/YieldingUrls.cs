namespace FileRouting.Compiler.Model;

/// <summary>
/// In the Docs style, a <c>README.md</c> and an old URL give way to any page with the same URL. Other tools build such a
/// folder, and here it would be an error in files that the app may not own.
/// </summary>
internal sealed class YieldingUrls
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly DiagnosticBag diagnostics;

    private YieldingUrls(DiagnosticBag diagnostics) => this.diagnostics = diagnostics;

    public static FileList<RoutedFile> Apply(FileList<RoutedFile> files, DiagnosticBag diagnostics)
    {
        if (!files.Any(file => file.HasDocsStyle))
        {
            return files;
        }

        var urls = new YieldingUrls(diagnostics);
        foreach (var page in files.Where(file => file.IsPage && !IsReadme(file)))
        {
            urls.taken.UnionWith(
                page.Urls.Where(url => !page.HasDocsStyle || url.Role != UrlRole.Redirect).Select(url => KeyOf(page, url.Pattern))
            );
        }

        return files.Map(urls.KeepReadmeIfFree).Map(urls.KeepFreeRedirects);
    }

    private static string KeyOf(RoutedFile file, UrlPattern url) => file.Locale + url.Key();

    /// <summary>One whose front matter gives it a URL is meant to be a page there.</summary>
    private static bool IsReadme(RoutedFile file) =>
        file is { HasDocsStyle: true, IsContentPage: true, Urls: [{ Location.Line: 0 }] } && file.IsNamed("README");

    private RoutedFile KeepReadmeIfFree(RoutedFile file) =>
        IsReadme(file) && !taken.Add(KeyOf(file, file.MainPattern!)) ? FileClassifier.AsReplacedReadme(file) : file;

    private RoutedFile KeepFreeRedirects(RoutedFile file)
    {
        if (!file.HasDocsStyle)
        {
            return file;
        }

        var lost = file.Urls.Where(url => url.Role == UrlRole.Redirect && !taken.Add(KeyOf(file, url.Pattern))).ToList();
        foreach (var url in lost)
        {
            diagnostics.NoEffect(url.Location, url.Pattern.ToString(), "another page answers this old URL. Remove it from one of the two.");
        }

        return lost.Count == 0 ? file : file with { Urls = [.. file.Urls.Except(lost)] };
    }
}
