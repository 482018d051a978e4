public static class OutputData
{
    public static string Load() => Demo.Client.Journal.Add("closed output") + Guid.NewGuid();
}
