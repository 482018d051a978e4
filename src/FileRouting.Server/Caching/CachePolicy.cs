namespace FileRouting.Caching;

/// <summary>What a page's front matter says about the cache.</summary>
/// <param name="Fresh">How long a stored page is served as it is.</param>
/// <param name="Stale">How much longer it is served while it is being renewed.</param>
/// <param name="Tags">Each may have a route value in braces.</param>
internal sealed record CachePolicy(TimeSpan Fresh, TimeSpan Stale, string[] Tags)
{
    /// <summary>Null for a page that is not cached.</summary>
    public static CachePolicy? Of(FrontMatter frontMatter) =>
        CacheTime.Parse(frontMatter.Get<string>(FrontMatterKeys.Cache)) is { } fresh
            ? new CachePolicy(
                fresh,
                CacheTime.Parse(frontMatter.Get<string>(FrontMatterKeys.Stale)) ?? TimeSpan.Zero,
                FrontMatter.Texts(frontMatter[FrontMatterKeys.CacheTags])
            )
            : null;
}
