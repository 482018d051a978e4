public static class Feed
{
    public static IResult Get() => Results.Text("<feed/>", "application/xml");
}
