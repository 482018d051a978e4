[Microsoft.AspNetCore.Authorization.Authorize(AuthenticationSchemes = "X-Staff")]
public static class StaffGuard;
