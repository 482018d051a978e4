using System.Globalization;
using System.Security;
using System.Text;

namespace FileRouting.Sitemap;

/// <summary>Writes the files of the sitemap protocol (sitemaps.org), which allows 50,000 URLs and 50 MiB in each.</summary>
internal static class SitemapWriter
{
    public const int MaxUrls = 50_000;

    private const int MaxBytes = (50 * 1024 * 1024) - 1024;
    private const int MaxUrlLength = 2047;

    /// <summary>The first is <c>sitemap.xml</c>. When there are more, it is the index of <c>sitemap-1.xml</c> and the rest.</summary>
    /// <param name="pages">Absolute, percent-encoded URLs.</param>
    /// <param name="root">The absolute URL of the app, with a slash at its end.</param>
    public static List<string> Write(IEnumerable<(string Url, DateTime? Changed)> pages, string root)
    {
        List<StringBuilder> parts = [new()];
        var count = 0;
        foreach (var (url, changed) in pages.Where(page => page.Url.Length <= MaxUrlLength))
        {
            var entry =
                $"<url><loc>{SecurityElement.Escape(url)}</loc>{(changed is { } date ? $"<lastmod>{date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}</lastmod>" : "")}</url>\n";
            if (++count > MaxUrls || parts[^1].Length + entry.Length > MaxBytes)
            {
                parts.Add(new StringBuilder());
                count = 1;
            }

            parts[^1].Append(entry);
        }

        var files = parts.ConvertAll(part => Document("urlset", part.ToString()));
        if (files.Count > 1)
        {
            files.Insert(
                0,
                Document(
                    "sitemapindex",
                    string.Concat(parts.Select((_, i) => $"<sitemap><loc>{SecurityElement.Escape(root + NameOf(i + 1))}</loc></sitemap>\n"))
                )
            );
        }

        return files;
    }

    public static string NameOf(int index) =>
        index == 0 ? "sitemap.xml" : string.Create(CultureInfo.InvariantCulture, $"sitemap-{index}.xml");

    private static string Document(string root, string content) =>
        $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<{root} xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n{content}</{root}>\n";
}
