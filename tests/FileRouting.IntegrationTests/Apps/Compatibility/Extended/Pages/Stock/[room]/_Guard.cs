using Microsoft.AspNetCore.Mvc;

namespace Extended;

public static class StockGuard
{
    public static GuardResult Check([FromRoute(Name = "room")] string place, [FromQuery(Name = "shade")] Shade? wanted) =>
        place == "cellar" || wanted == Shade.DarkBlue ? GuardResult.Forbid : GuardResult.Allow;
}
