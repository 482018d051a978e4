public static class StaffList
{
    public static string Get() => "staff";
}
