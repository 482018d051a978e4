using System.Security.Cryptography;
using System.Text;

namespace FileRouting.Caching;

/// <summary>Names the tags under which pages are in the store. They match in any letter case, as URLs do.</summary>
internal static class CacheTags
{
    /// <summary>A longer one is hashed, since a route value can be as long as a URL.</summary>
    private const int MaxLength = 200;

    /// <summary>The same for every query, alias and spelling of one page.</summary>
    public static string OfPage(ResolvedRoute route)
    {
        var tag = route.File!.Id;
        foreach (var value in route.Values.All.OrderBy(value => value.Name, StringComparer.OrdinalIgnoreCase))
        {
            if (value.CanonicalText is { } text)
            {
                tag += $"|{value.Name}={Uri.EscapeDataString(text)}";
            }
        }

        return Bounded(tag);
    }

    /// <summary>The prefix keeps it apart from the tags of the app's own <c>[OutputCache]</c>.</summary>
    public static string Named(string tag) => Bounded("FileRouting:" + tag);

    /// <summary>The page's own tag, and those of its <c>cacheTags</c>.</summary>
    public static string[] All(ResolvedRoute route, CachePolicy policy) =>
        [OfPage(route), .. policy.Tags.Select(tag => Named(route.Values.Fill(tag, value => value.CanonicalText)!)).Distinct()];

    private static string Bounded(string tag)
    {
        tag = tag.ToLowerInvariant();
        return tag.Length <= MaxLength ? tag : Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(tag)));
    }
}
