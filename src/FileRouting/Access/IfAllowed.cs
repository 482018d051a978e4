using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Access;

/// <summary>Renders its content for a user who may open a URL. It asks again after each navigation and action, and for a new user.</summary>
internal sealed class IfAllowed : ComponentBase, IDisposable
{
    private (string? Url, RouteMatch? Match) asked;
    private int questionCount;
    private bool isAllowed;

    [Parameter]
    public string Url { get; set; } = "";

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [CascadingParameter]
    private RouteMatch? Match { get; set; }

    [Inject]
    private AccessScope Access { get; set; } = null!;

    [Inject]
    private PrerenderedLinks Prerendered { get; set; } = null!;

    public void Dispose() => Access.UserChanged -= OnUserChanged;

    protected override void OnInitialized() => Access.UserChanged += OnUserChanged;

    protected override Task OnParametersSetAsync()
    {
        if (asked == (Url, Match))
        {
            return Task.CompletedTask;
        }

        // The last answer for this URL stands until the next has come.
        isAllowed = asked.Url == Url ? isAllowed : AssignedRenderMode is not null && RendererInfo.IsInteractive && Prerendered.Has(Url);
        asked = (Url, Match);
        return AskAsync();
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, isAllowed ? ChildContent : null);

    private async Task AskAsync()
    {
        var (number, url) = (++questionCount, Url);
        var allows = await Access.AllowsAsync(url);
        if (number != questionCount)
        {
            return;
        }

        isAllowed = allows;
        if (allows && AssignedRenderMode is not null && !RendererInfo.IsInteractive)
        {
            Prerendered.Add(url);
        }
        else
        {
            Prerendered.Remove(url);
        }
    }

    private void OnUserChanged() =>
        _ = InvokeAsync(async () =>
        {
            await AskAsync();
            StateHasChanged();
        });
}
