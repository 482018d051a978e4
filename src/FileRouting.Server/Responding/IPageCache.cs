namespace FileRouting.Responding;

/// <summary>What the endpoint of a page needs from the cache.</summary>
internal interface IPageCache
{
    /// <summary>Null for a page that is not cached.</summary>
    ICachedPage? For(PageFile renderer, bool guarded);
}

internal interface ICachedPage
{
    /// <summary>Null when this request must have a page of its own.</summary>
    Task? TryServe(PageRenderer renderer);
}
