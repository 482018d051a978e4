using Demo;

public static class TeamGuard
{
    public static GuardResult Check(string team, string? view, Members members)
    {
        Trace.Hit($"guard={team}");
        return members.Has(team) && view != "private" ? GuardResult.Allow : GuardResult.NotFound;
    }
}
