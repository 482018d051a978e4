public static class OwnData
{
    public static string Load() => Demo.Client.Journal.Add("closed own") + Guid.NewGuid();
}
