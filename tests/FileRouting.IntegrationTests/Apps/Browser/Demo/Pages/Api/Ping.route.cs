public static class Ping
{
    public static string Get() => Demo.Client.Journal.Add("ping");
}
