namespace Demo;

public sealed record Star;

public static class PeekData
{
    public static string Load([FromGuard] Member member, CurrentTeam current) => $"{member.Team} {current.Name}";

    [RouteAction]
    public static void Give(Star input, [FromGuard] Member member, CurrentTeam current, Journal journal) => journal.Add($"star {member.Team} {current.Name}");
}
