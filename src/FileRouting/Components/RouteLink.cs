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
    private NavigationManager NavigationManager { get; set; } = null!;

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "a");
        builder.AddAttribute(1, "href", Href);
        builder.AddAttribute(2, "aria-current", AriaCurrent());
        builder.AddAttribute(3, "data-route-link", true);
        builder.AddMultipleAttributes(4, AdditionalAttributes);
        builder.AddContent(5, ChildContent);
        builder.CloseElement();
    }

    private static string Comparable(string path) => Uri.UnescapeDataString(path).TrimEnd('/') + "/";

    private string? AriaCurrent()
    {
        var currentPath = Match?.Path ?? AppAddress.Locate(NavigationManager, NavigationManager.Uri)?.Path;
        if (currentPath is null || TargetPath() is not { } targetPath)
        {
            return null;
        }

        var (current, target) = (Comparable(currentPath), Comparable(targetPath));
        if (current.Equals(target, StringComparison.OrdinalIgnoreCase))
        {
            return "page";
        }

        return Prefix && current.StartsWith(target, StringComparison.OrdinalIgnoreCase) ? "true" : null;
    }

    /// <summary>Null when the link leaves the app.</summary>
    private string? TargetPath() =>
        Href switch
        {
            null => null,
            ['/', ..] => AppAddress.PathOf(Href),
            _ => Uri.TryCreate(new Uri(NavigationManager.BaseUri), Href, out var url)
                ? AppAddress.Locate(NavigationManager, url.AbsoluteUri)?.Path
                : null,
        };
}
