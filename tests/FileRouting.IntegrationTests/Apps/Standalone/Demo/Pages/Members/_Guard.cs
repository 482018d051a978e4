public static class MembersGuard
{
    public static GuardResult Check() => GuardResult.Redirect(Urls.ItemsById(7));
}
