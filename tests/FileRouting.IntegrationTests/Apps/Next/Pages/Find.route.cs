public static class Find
{
    public static void Configure(RouteGroupBuilder group) => group.MapMethods("", ["QUERY"], () => "found");

    public static string Get() => "got";
}
