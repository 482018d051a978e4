using System.ComponentModel;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Generated;

/// <summary>
/// A page that is never matched. Blazor builds its endpoint with the app's render modes and static assets, and the
/// endpoint of each page of the tree starts as a copy. It is public because Blazor finds only public pages.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[Route("/_filerouting/page")]
public sealed class PagePrototype : ComponentBase;
