public static class Robots
{
    public static string Get() => "robots";
}
