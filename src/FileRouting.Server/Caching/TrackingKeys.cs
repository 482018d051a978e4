namespace FileRouting.Caching;

/// <summary>The keys that mail and advertising add to links, for scripts to read. No page depends on one without declaring it.</summary>
internal static class TrackingKeys
{
    public static bool Includes(string key) =>
        key.StartsWith("utm_", StringComparison.OrdinalIgnoreCase)
        || key
            is "utm"
                or "gclid"
                or "gbraid"
                or "wbraid"
                or "dclid"
                or "fbclid"
                or "msclkid"
                or "ttclid"
                or "twclid"
                or "igshid"
                or "mc_cid"
                or "mc_eid"
                or "_ga"
                or "_gl";
}
