using System.ServiceModel.Syndication;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace FileRoutedDocs;

/// <summary>An Atom feed of the newest posts, whole. Set <c>FileRouting:SiteUrl</c> before an export, since a feed's links are absolute.</summary>
public static partial class FeedEndpoint
{
    private const string Title = "FileRoutedDocs";
    private const int MaxPosts = 50;

#if (HasLocales)
    public static IResult Get(string locale, HttpRequest request, IConfiguration configuration)
    {
        if (!Language.TryUse(locale))
        {
            return Results.NotFound();
        }

#else
    public static IResult Get(HttpRequest request, IConfiguration configuration)
    {
#endif
        var site = new Uri(configuration["FileRouting:SiteUrl"] is { Length: > 0 } siteUrl ? siteUrl : $"{request.Scheme}://{request.Host}");
        var posts = Post.All.Where(post => Published.Includes(post.Page)).Take(MaxPosts).ToList();
        var home = new Uri(site, Urls.Blog());
        var feed = new SyndicationFeed(Title, null, home, home.AbsoluteUri, posts.FirstOrDefault()?.Date ?? DateTimeOffset.UnixEpoch)
        {
            Authors = { new SyndicationPerson { Name = Title } },
#if (HasLocales)
            Links = { SyndicationLink.CreateSelfLink(new Uri(site, Urls.BlogFeedByLocaleXml(locale))) },
#else
            Links = { SyndicationLink.CreateSelfLink(new Uri(site, Urls.BlogFeedXml())) },
#endif
            Items = posts.ConvertAll(post => ItemOf(post, site)),
        };

        using var buffer = new MemoryStream();
        using (var writer = XmlWriter.Create(buffer, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true }))
        {
            feed.SaveAsAtom10(writer);
        }

        return Results.Bytes(buffer.ToArray(), "application/atom+xml; charset=utf-8");
    }

    private static SyndicationItem ItemOf(Post post, Uri site)
    {
        var url = new Uri(site, post.Page.Url);
        var html = RootOfLink.Replace(post.Page.Html!, _ => site.GetLeftPart(UriPartial.Authority) + "/");
        var item = new SyndicationItem(ForXml(post.Page.Title), SyndicationContent.CreateHtmlContent(ForXml(html)), url, url.AbsoluteUri, post.Date)
        {
            PublishDate = post.Date,
            Summary = SyndicationContent.CreatePlaintextContent(ForXml(post.Summary)),
        };
        foreach (var tag in post.Tags)
        {
            item.Categories.Add(new SyndicationCategory(ForXml(tag)));
        }

        return item;
    }

    /// <summary>XML cannot hold most control characters, even escaped.</summary>
    private static string ForXml(string text) => string.Concat(text.Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c)));

    /// <summary>A feed reader shows a post away from the site, where a link that starts with a slash leads nowhere.</summary>
    [GeneratedRegex("""(?<=\s(href|src|poster)=")/(?!/)""")]
    private static partial Regex RootOfLink { get; }
}
