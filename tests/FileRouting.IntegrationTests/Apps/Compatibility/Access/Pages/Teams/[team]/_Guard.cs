public static class TeamGuard
{
    public static GuardResult Check(string team) => team == "red" ? GuardResult.Allow : GuardResult.Forbid;
}
