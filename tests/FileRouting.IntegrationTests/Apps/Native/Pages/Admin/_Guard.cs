public static class AdminGuard
{
    public static GuardResult Check() => GuardResult.Forbid;
}
