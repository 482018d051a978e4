public static class FormerGuard
{
    public static GuardResult Check() => GuardResult.Redirect("items/7");
}
