using FileRouting.Testing;

public sealed record Member(string Team);

public static class TeamGuard
{
    public static GuardResult<Member> Check(string team, RouteOperation operation) =>
        team == "closed" && operation != RouteOperation.Read ? GuardResult.Forbid : new GuardResult<Member>(new Member(team));

    public static Task<RouteActionResult> FromTest(HttpClient client) => client.SubmitAsync("/en/teams/red", new Clear());
}
