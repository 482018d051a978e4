public static class Api
{
    public static string Get() => "folders api";
}
