using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting.Rendering;

/// <summary>The plain page for an app with no <c>_Error</c> or <c>_NotFound</c> that can serve.</summary>
internal sealed class FallbackPage : ComponentBase
{
    public static readonly ErrorFile File = new(nameof(FallbackPage), typeof(FallbackPage));

    [CascadingParameter]
    public RouteMatch Match { get; set; } = null!;

    [Parameter]
    public string? Detail { get; set; }

    /// <summary>The router's <c>NotAuthorized</c>, which replaces the rest.</summary>
    [Parameter]
    public RenderFragment? Content { get; set; }

    public static string Title(int status) =>
        status switch
        {
            400 => "Bad request",
            401 or 403 => "Not allowed",
            404 => "Not found",
            410 => "Gone",
            _ => "Something went wrong",
        };

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (Content is not null)
        {
            builder.AddContent(0, Content);
            return;
        }

        var title = Title(Match.StatusCode);
        builder.Wrap<PageTitle>(1, inner => inner.AddContent(0, title));
        builder.Element(2, "h1", title);
        builder.Element(3, "p", RouteStatusException.Explain(Match.StatusCode));
        if (Detail is not null && Detail != RouteStatusException.Explain(Match.StatusCode))
        {
            builder.Element(4, "pre", Detail);
        }
    }
}
