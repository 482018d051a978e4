namespace FileRouting.Caching;

/// <summary>What a page's front matter says about the cache.</summary>
/// <param name="Fresh">How long a stored page is served as it is.</param>
/// <param name="Stale">How much longer it is served while it is being renewed.</param>
/// <param name="Tags">Each may have a route value in braces.</param>
internal sealed record CachePolicy(TimeSpan Fresh, TimeSpan Stale, string[] Tags)
{
    /// <summary>Null for a page that is not cached. Each key is the page's own, or else that of the nearest folder's layout that has it.</summary>
    public static CachePolicy? Of(PageFile page)
    {
        List<FrontMatter> nearestFirst = [page.FrontMatter];
        for (var folder = page.Folder; folder is not null; folder = folder.Parent)
        {
            nearestFirst.AddRange(folder.Layouts.Reverse().Select(layout => layout.FrontMatter));
        }

        return CacheTime.Parse(With(FrontMatterKeys.Cache).Get<string>(FrontMatterKeys.Cache)) is { } fresh
            ? new CachePolicy(
                fresh,
                CacheTime.Parse(With(FrontMatterKeys.Stale).Get<string>(FrontMatterKeys.Stale)) ?? TimeSpan.Zero,
                FrontMatter.Texts(With(FrontMatterKeys.CacheTags)[FrontMatterKeys.CacheTags])
            )
            : null;

        FrontMatter With(string key) => nearestFirst.Find(frontMatter => frontMatter.ContainsKey(key)) ?? FrontMatter.Empty;
    }
}
