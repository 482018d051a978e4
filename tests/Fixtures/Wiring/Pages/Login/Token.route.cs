public static class Token
{
    public static string Get() => "token";
}
