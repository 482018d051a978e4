public static class Drop
{
    public static Task Post(CancellationToken cancel) => RouteCache.EvictAsync(url: Urls.KeptDays(), cancellationToken: cancel);
}
