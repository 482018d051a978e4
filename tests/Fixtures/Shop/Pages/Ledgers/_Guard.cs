using Microsoft.AspNetCore.Mvc;

namespace Demo;

public static class LedgerGuard
{
    public static GuardResult Check([FromQuery(Name = "account")] int? number) => number == 13 ? GuardResult.Forbid : GuardResult.Allow;
}
