using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting;

/// <summary>Shows the result of a task when it comes, while the rest of the page shows at once. Over HTTP it streams.</summary>
/// <typeparam name="T">The type of the result.</typeparam>
[StreamRendering]
public sealed class RouteAwait<T> : ComponentBase, IDisposable
{
    private Task<T>? awaited;

    /// <summary>The work, which a loader has started and not awaited.</summary>
    [Parameter]
    [EditorRequired]
    public Task<T>? Task { get; set; }

    /// <summary>Shows the result.</summary>
    [Parameter]
    public RenderFragment<T>? ChildContent { get; set; }

    /// <summary>Shown until the task has ended.</summary>
    [Parameter]
    public RenderFragment? Loading { get; set; }

    /// <summary>Shown when the task has failed, which is logged. Without it the page fails, and its <c>_Error</c> shows.</summary>
    [Parameter]
    public RenderFragment? Failed { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    /// <inheritdoc />
    public void Dispose() => awaited = null;

    /// <inheritdoc />
    protected override async Task OnParametersSetAsync()
    {
        if (Task is not { } task || task == awaited)
        {
            return;
        }

        awaited = task;
        await ((Task)task).ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
        if (task == awaited && task.Exception is { } failure && Failed is not null)
        {
            FailureLog.WritePartFailed(Services, failure.GetBaseException());
        }
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        // A loader's work is cancelled when the user leaves, while the old page is still on screen.
        var hasUserLeft =
            Task is { IsCanceled: true }
            && (
                RendererInfo.IsInteractive
                    ? Services.GetRequiredService<RouteState>().IsNavigating
                    : Services.GetRequiredService<RouteScope>().Request is { Aborted.IsCancellationRequested: true }
            );
        if (Task is not { IsCompleted: true } || hasUserLeft)
        {
            builder.AddContent(0, Loading);
        }
        else if (Task.IsCompletedSuccessfully || Failed is null)
        {
            builder.AddContent(1, ChildContent, Task.GetAwaiter().GetResult());
        }
        else
        {
            builder.AddContent(2, Failed);
        }
    }
}
