namespace Demo;

public static class Ping
{
    public static string Get() => "pong";
}
