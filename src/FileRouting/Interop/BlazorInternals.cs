using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.AspNetCore.Components.Routing;

namespace FileRouting.Interop;

/// <summary>Two things that Blazor's own components can do, and for which it has no public way.</summary>
internal static class BlazorInternals
{
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    public static extern NavigationContext NewNavigationContext(string path, CancellationToken cancellationToken);

    [SuppressMessage("Usage", "BL0006", Justification = "Blazor has no other way to read a fragment as text.")]
    public static string TextOf(RenderFragment content)
    {
        using var builder = new RenderTreeBuilder();
        content(builder);
        var frames = builder.GetFrames();
        return string.Concat(
            frames
                .Array.Take(frames.Count)
                .Select(frame =>
                    frame.FrameType switch
                    {
                        RenderTreeFrameType.Text => frame.TextContent,
                        RenderTreeFrameType.Markup => WebUtility.HtmlDecode(frame.MarkupContent),
                        _ => "",
                    }
                )
        );
    }
}
