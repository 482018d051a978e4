using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>Content that can still be replaced after the response has started.</summary>
[StreamRendering]
internal sealed class StreamingRegion : ChildContentHost;
