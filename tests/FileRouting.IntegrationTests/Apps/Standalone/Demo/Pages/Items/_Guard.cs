public static class ItemGuard
{
    public static GuardResult Check(RouteMatch match) => match.Values["id"] is 13 ? GuardResult.NotFound : GuardResult.Allow;
}
