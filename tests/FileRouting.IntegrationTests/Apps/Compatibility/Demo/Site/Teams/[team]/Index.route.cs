public static class Team
{
    public static void Configure(RouteGroupBuilder group) => group.WithTags("teams");

    public static string Get(string team) => "team " + team;

    public static Task DeleteAsync() => RouteCache.EvictAsync(Urls.Guide());
}
