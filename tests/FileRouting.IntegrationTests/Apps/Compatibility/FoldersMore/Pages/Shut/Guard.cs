public static class Shut
{
    public static GuardResult Check() => GuardResult.Forbid;
}
