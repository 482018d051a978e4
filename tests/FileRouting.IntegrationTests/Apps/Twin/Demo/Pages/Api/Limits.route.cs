using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.RateLimiting;

public static class Limits
{
    private static int calls;

    [OutputCache(Duration = 600)]
    public static string Get() => $"call {++calls}";

    [EnableRateLimiting("handler")]
    public static string Put() => "allowed";

    [RequestTimeout(50)]
    public static Task Patch(CancellationToken cancel) => Task.Delay(Timeout.Infinite, cancel);

    [Host("friend.test")]
    public static string Delete() => "hosted";

    [DisableHttpMetrics]
    public static string Post() => "unmeasured";
}
