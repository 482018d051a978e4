public static class TeamEcho
{
    public static string Get(string team, string? view) => Demo.Trace.Hit($"handler={team}") + view;

    public static string Post(string team) => Demo.Trace.Hit($"handler={team}");
}
