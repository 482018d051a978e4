public static class VaultGuard
{
    public static GuardResult Check() => GuardResult.Forbid;
}
