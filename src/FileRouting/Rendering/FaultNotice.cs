using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>Shows the errors of the route tree over the page, until the hot reload that mends them.</summary>
internal static class FaultNotice
{
    private const string Style =
        "position:fixed;inset:auto 1rem 1rem;z-index:2147483647;max-height:60vh;overflow:auto;padding:1rem 1.25rem;border:2px solid #ff9aa8;"
        + "border-radius:.75rem;background:#2b1216;color:#fff;font:15px/1.5 system-ui,sans-serif;overflow-wrap:anywhere";

    public static void Render(RenderTreeBuilder builder, IReadOnlyList<string> faults)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "role", "alert");
        builder.AddAttribute(2, "data-route-faults", true);
        builder.AddAttribute(3, "dir", "ltr");
        builder.AddAttribute(4, "style", Style);
        builder.Element(5, "strong", "The routes have errors. The next build will fail until they are mended.");
        foreach (var fault in faults)
        {
            builder.Element(6, "div", fault, "style", "margin-top:.5rem;font:13px/1.5 ui-monospace,monospace");
        }

        builder.CloseElement();
    }
}
