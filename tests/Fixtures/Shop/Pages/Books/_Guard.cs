namespace Demo;

public static class BookGuard
{
    public static GuardResult Check([RouteQuery] Scope scope) => scope.Account == 13 ? GuardResult.Forbid : GuardResult.Allow;
}
