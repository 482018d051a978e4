public static class LimitedData
{
    public static string Load() => Demo.Client.Journal.Add("closed limited") + Guid.NewGuid();
}
