using Demo.Client;

public static class HoursData
{
    public static string Load(string store) => Journal.Add("hours of " + store);
}
