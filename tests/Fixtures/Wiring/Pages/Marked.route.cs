[StaffOnly]
public static class Marked
{
    public static string Get() => "secret";
}
