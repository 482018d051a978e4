// Only the server has this guard.
public static class StoreGuard
{
    public static GuardResult Check(string store) =>
        store switch
        {
            "forbid" => GuardResult.Forbid,
            "hide" => GuardResult.NotFound,
            "redirect" => GuardResult.Redirect("/welcome"),
            "throw" => throw new InvalidOperationException("private detail"),
            _ => GuardResult.Allow,
        };
}
