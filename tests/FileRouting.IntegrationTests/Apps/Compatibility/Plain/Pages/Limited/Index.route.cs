public static class Limited
{
    public static string Get() => "once";
}
