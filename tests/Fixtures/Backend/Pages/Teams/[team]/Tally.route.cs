public static class TeamTally
{
    [Microsoft.AspNetCore.OutputCaching.OutputCache]
    public static string Get() => Demo.Trace.Hit("tally");
}
