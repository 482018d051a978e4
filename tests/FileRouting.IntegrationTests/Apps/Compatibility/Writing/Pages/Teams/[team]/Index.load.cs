public sealed record Clear;

public static class TeamActions
{
    [RouteAction]
    public static RouteActionResult Run(Clear input) => RouteActionResult.Redirect("/en").WithMessage("Cleared");
}
