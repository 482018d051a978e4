[Microsoft.AspNetCore.Authorization.Authorize]
public static class MembersGuard;
