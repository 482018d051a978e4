[Microsoft.AspNetCore.Authorization.Authorize("Boss")]
public static class OfficeGuard
{
    public static GuardResult Check()
    {
        Demo.Trace.Hit("inner");
        return GuardResult.Allow;
    }
}
