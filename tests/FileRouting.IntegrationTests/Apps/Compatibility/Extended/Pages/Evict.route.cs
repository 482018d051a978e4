namespace Extended;

public static class Evict
{
    public static Task Post(CancellationToken cancel) => RouteCache.EvictTagAsync("paint-red", cancel);
}
