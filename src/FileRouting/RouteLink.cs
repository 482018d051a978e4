using FileRouting.Links;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting;

/// <summary>
/// A link that has <c>aria-current="page"</c> on its own page, <c>aria-current="true"</c> below it when
/// <see cref="Prefix"/> is set, and <c>data-pending</c> from its click until its page shows.
/// </summary>
public sealed class RouteLink : ComponentBase
{
    /// <summary>Where it goes, as from <c>Urls</c>.</summary>
    [Parameter]
    [EditorRequired]
    public string? Href { get; set; }

    /// <summary>Whether it is also current on the pages below its own.</summary>
    [Parameter]
    public bool Prefix { get; set; }

    /// <summary>The link's content.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Other attributes of the <c>&lt;a&gt;</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [CascadingParameter]
    private RouteMatch? Match { get; set; }

    [Inject]
    private NavigationManager Navigator { get; set; } = null!;

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "a");
        builder.AddAttribute(1, "href", Href);
        builder.AddAttribute(2, "aria-current", Current());
        builder.AddAttribute(3, "data-route-link", true);
        builder.AddMultipleAttributes(4, AdditionalAttributes);
        builder.AddContent(5, ChildContent);
        builder.CloseElement();
    }

    private string? Current()
    {
        var there = Href is null ? null
            : Href.StartsWith('/') ? AppAddress.PathOf(Href)
            : Uri.TryCreate(new Uri(Navigator.BaseUri), Href, out var url) ? AppAddress.Locate(Navigator, url.AbsoluteUri)?.Path
            : null;
        if (there is null || (Match?.Path ?? AppAddress.Locate(Navigator, Navigator.Uri)?.Path) is not { } here)
        {
            return null;
        }

        (here, there) = (Uri.UnescapeDataString(here).TrimEnd('/') + "/", Uri.UnescapeDataString(there).TrimEnd('/') + "/");
        return here.Equals(there, StringComparison.OrdinalIgnoreCase) ? "page" : Prefix && here.StartsWith(there, StringComparison.OrdinalIgnoreCase) ? "true" : null;
    }
}
