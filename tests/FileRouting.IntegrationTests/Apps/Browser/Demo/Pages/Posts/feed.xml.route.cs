public static class Feed
{
    public static string Get() => "the feed";
}
