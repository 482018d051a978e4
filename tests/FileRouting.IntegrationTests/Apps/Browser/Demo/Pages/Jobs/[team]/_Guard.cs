namespace Demo;

public sealed record Crew(string Team);

public static class CrewGuard
{
    public static GuardResult<Crew> Check(string team, RouteOperation operation) =>
        (operation == RouteOperation.Write ? team : "") switch
        {
            "forbid" => GuardResult.Forbid,
            "not-found" => GuardResult.NotFound,
            "redirect" => GuardResult.Redirect("/welcome"),
            "throws" => throw new InvalidOperationException("expected failure"),
            _ => new Crew(team),
        };
}
