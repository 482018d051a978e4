namespace Demo;

public static class OrderGuard
{
    public static GuardResult Check(OrderId id) => id.Number == 13 ? GuardResult.Forbid : GuardResult.Allow;
}
