using System.Text.RegularExpressions;

namespace FileRoutedDocs;

/// <summary>A Markdown page in <c>Pages/Blog</c>, whatever its URL. The project file requires a <c>date</c> of it, which its file's name may give.</summary>
public sealed partial record Post(RouteNode Page, DateTimeOffset Date, string[] Tags)
{
    private const int PageSize = 10;

    /// <summary>The newest first.</summary>
    public static IEnumerable<Post> All => RouteTree.All.Where(node => !node.IsGuarded).Select(Of).OfType<Post>().OrderByDescending(post => post.Date);

    public static int PageCount => All.Chunk(PageSize).Count();

    public string Summary => Page.FrontMatter.Description ?? Page.Excerpt!;

    /// <summary>Null for a page that is no post.</summary>
    public static Post? Of(RouteNode? node)
    {
        if (node is not { File: { } file, Url: not null } || !IsInBlog(file) || node.Text is null)
        {
            return null;
        }

        var keys = node.FrontMatter.As<PostKeys>();
        return new Post(node, keys.Date, keys.Tags);
    }

    public static IEnumerable<Post> OnPage(int number) => All.Skip((number - 1) * PageSize).Take(PageSize);

    /// <summary>A tag as its URL has it, which an export also makes the name of a file. Some hosts refuse a # there.</summary>
    public static string Slug(string tag) =>
        Separators.Replace(tag.ToLowerInvariant().Replace("#", "-sharp-"), "-").Trim('-') is { Length: > 0 } slug ? slug : "other";

    /// <summary>A translation may be in a folder of its locale, as in <c>Pages/fr/Blog</c>.</summary>
    private static bool IsInBlog(string file) =>
        RouteTree.Locales.Select(locale => $"Pages/{locale}/Blog/").Prepend("Pages/Blog/").Any(folder => file.StartsWith(folder, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}+]+")]
    private static partial Regex Separators { get; }

    private sealed record PostKeys(DateTimeOffset Date, string[] Tags);
}
