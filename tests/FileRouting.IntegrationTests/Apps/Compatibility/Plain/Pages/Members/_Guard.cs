using Microsoft.AspNetCore.Authorization;

[Authorize]
public static class MembersGuard
{
    public static ValueTask<GuardResult> CheckAsync() => new(GuardResult.Allow);
}
