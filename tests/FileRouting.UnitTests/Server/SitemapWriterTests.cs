using System.Text;
using System.Xml.Linq;
using FileRouting.Sitemap;

namespace FileRouting.UnitTests.Server;

public sealed class SitemapWriterTests
{
    private const string Root = "https://example.org/app/";

    [Fact]
    public void Fifty_thousand_urls_fit_in_one_file() => Assert.Equal(50_000, Locations(Assert.Single(Write(50_000, ""))).Count);

    [Fact]
    public void One_more_splits_it_behind_an_index()
    {
        var files = Write(50_001, "");
        Assert.Equal("sitemapindex", XDocument.Parse(files[0]).Root.Name.LocalName);
        Assert.Equal([Root + "sitemap-1.xml", Root + "sitemap-2.xml"], Locations(files[0]));
        Assert.Equal([50_000, 1], files.Skip(1).Select(file => Locations(file).Count));
    }

    [Fact]
    public void Long_urls_split_it_by_size()
    {
        var files = Write(27_000, new string('a', 2000));
        Assert.Equal(3, files.Count);
        Assert.All(files, file => Assert.InRange(Encoding.UTF8.GetByteCount(file), 1, 50 * 1024 * 1024));
        Assert.Equal(27_000, files.Skip(1).Sum(file => Locations(file).Count));
    }

    [Fact]
    public void A_url_stays_text_and_one_that_is_too_long_is_left_out()
    {
        Assert.Equal([Root + "0&<'>"], Locations(Write(1, "&<'>")[0]));
        Assert.Empty(Locations(Write(1, new string('a', 2048))[0]));
    }

    private static List<string> Write(int count, string suffix) =>
        SitemapWriter.Write(Enumerable.Range(0, count).Select(i => (Root + i + suffix, (DateTime?)null)), Root);

    private static List<string> Locations(string xml) =>
        [.. XDocument.Parse(xml).Descendants("{http://www.sitemaps.org/schemas/sitemap/0.9}loc").Select(location => location.Value)];
}
