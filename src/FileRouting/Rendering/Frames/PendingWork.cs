using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>Makes the renderer wait for a task before it starts the response, and report the task's failure.</summary>
internal class PendingWork : IComponent
{
    public const string Work = nameof(Work);

    private Task? awaited;

    public void Attach(RenderHandle renderHandle) { }

    public Task SetParametersAsync(ParameterView parameters) =>
        parameters.GetValueOrDefault<Task>(Work) is { } work && work != awaited ? awaited = work : Task.CompletedTask;
}

/// <summary>Lets the response start, and keeps it open until the task ends.</summary>
[StreamRendering]
internal sealed class StreamingPendingWork : PendingWork;
