public static class CachedData
{
    public static string Load() => Demo.Client.Journal.Add("closed cached") + Guid.NewGuid();
}
