namespace Demo;

public static class ShadeGuard
{
    public static GuardResult Check(Shade? lamp) => lamp == Shade.Red ? throw new RouteStatusException(409) : GuardResult.Allow;
}
