public static class Key
{
    public static string Get() => "secret";
}
