public static class Feed
{
    public static string Get(int? page) => "feed " + page + Urls.FeedXml(page: 2);
}
