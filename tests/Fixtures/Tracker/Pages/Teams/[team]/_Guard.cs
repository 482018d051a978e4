namespace Demo;

public static class TeamGuard
{
    public static async ValueTask<GuardResult<Member>> Check(string team, RouteOperation operation, CurrentTeam current, Journal journal)
    {
        await Task.Yield();
        journal.Add($"{operation} {team}");
        current.Name = team;
        return (team, operation) switch
        {
            ("empty", _) => GuardResult.Allow,
            ("null", _) => (Member)null!,
            ("forbid", RouteOperation.Write) => GuardResult.Forbid,
            ("hide", RouteOperation.Write) => GuardResult.NotFound,
            ("redirect", RouteOperation.Write) => GuardResult.Redirect(Urls.Index()),
            ("throws", RouteOperation.Write) => throw new InvalidOperationException("a secret"),
            _ => new Member(team),
        };
    }
}
