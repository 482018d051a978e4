namespace FileRouting.Testing;

/// <summary>The Backend fixture records what runs for a request, under the id in its <c>X-Trace</c> header.</summary>
public static class Traces
{
    public static string NewId() => Guid.NewGuid().ToString("N");

    /// <summary>The steps that have run, in order, with spaces between them.</summary>
    public static async Task<string> TraceAsync(this SiteClient site, string id) => (await site.GetAsync("/trace/" + id)).Text;
}
