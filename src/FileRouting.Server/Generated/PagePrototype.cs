using System.ComponentModel;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Generated;

/// <summary>
/// A page that is never matched. Blazor builds its endpoint with the app's render modes and conventions, and each
/// page of the tree gets a copy on its first request. It is public because Blazor finds only public pages.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[Route("/_filerouting/page")]
public sealed class PagePrototype : ComponentBase;
