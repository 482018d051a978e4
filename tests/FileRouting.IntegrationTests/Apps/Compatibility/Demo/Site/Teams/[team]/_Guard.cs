public static class TeamGuard
{
    public static Task<GuardResult> Check(string team) => Task.FromResult(team switch
    {
        "red" => GuardResult.Allow,
        "blue" => GuardResult.Forbid,
        "old" => GuardResult.Redirect(Urls.Index()),
        _ => GuardResult.NotFound,
    });
}
