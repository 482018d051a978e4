namespace Demo.Pages.Staff;

public static class StaffGuard
{
    public static GuardResult Check() => GuardResult.Forbid;
}
