namespace FileRouting.Interop;

/// <summary>The marks that Blazor leaves in the HTML of a page, which the cache and the export must know.</summary>
internal static class BlazorMarkup
{
    /// <summary>The hidden field that names the form of a POST.</summary>
    public const string FormNameField = "_handler";

    public static bool HasForm(string html) => html.Contains($"name=\"{FormNameField}\"", StringComparison.Ordinal);

    public static bool HasStreamedPart(string html) => html.Contains("<blazor-ssr>", StringComparison.Ordinal);

    /// <summary>Whether a part of a page works only with a circuit.</summary>
    public static bool NeedsCircuit(string html) =>
        html.Contains("<!--Blazor:{\"type\":\"server\"", StringComparison.Ordinal)
        || html.Contains("<!--Blazor:{\"type\":\"auto\"", StringComparison.Ordinal);

    /// <summary>Removes the persisted state from the end of a page. It holds the user's antiforgery token.</summary>
    public static byte[] WithoutState(byte[] body) =>
        Without(Without(body, "<!--Blazor-Server-Component-State:"u8), "<!--Blazor-WebAssembly-Component-State:"u8);

    private static byte[] Without(byte[] body, ReadOnlySpan<byte> comment) =>
        body.AsSpan().LastIndexOf(comment) is >= 0 and var start && body.AsSpan(start).IndexOf("-->"u8) is > 0 and var length
            ? [.. body.AsSpan(0, start), .. body.AsSpan(start + length + 3)]
            : body;
}
