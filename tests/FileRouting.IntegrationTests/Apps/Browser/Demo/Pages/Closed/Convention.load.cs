public static class ConventionData
{
    public static string Load() => Demo.Client.Journal.Add("closed convention") + Guid.NewGuid();
}
