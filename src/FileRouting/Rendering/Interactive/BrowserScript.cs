using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace FileRouting.Rendering;

/// <summary>Calls <c>FileRouting.lib.module.js</c>. Routing works without it, so a call that fails is dropped.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only strings, flags and object references cross.")]
internal sealed class BrowserScript(IServiceProvider services) : IDisposable
{
    private readonly IJSRuntime? runtime = services.GetRequiredService<RendererScope>().HasBrowser
        ? services.GetRequiredService<IJSRuntime>()
        : null;
    private IDisposable? reference;

    /// <summary>Gives the script an object whose <c>[JSInvokable]</c> methods it may call.</summary>
    public Task ConnectAsync<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)] T>(
        string function,
        T target,
        object argument
    )
        where T : class => CallAsync(function, Keep(DotNetObjectReference.Create(target)), argument);

    public async Task CallAsync(string function, params object?[] arguments)
    {
        if (runtime is null)
        {
            return;
        }

        try
        {
            await runtime.InvokeVoidAsync("FileRouting." + function, arguments);
        }
        catch (Exception error) when (error is JSException or JSDisconnectedException or OperationCanceledException) { }
    }

    /// <summary>On WebAssembly, the JSON that the server left in the page. It must be read before the first render clears it.</summary>
    public string[] ReadPersistedData()
    {
        try
        {
            return (runtime as IJSInProcessRuntime)?.Invoke<string[]>("FileRouting._persistedData") ?? [];
        }
        catch (JSException)
        {
            return [];
        }
    }

    public void Dispose() => reference?.Dispose();

    private IDisposable Keep(IDisposable created) => reference = created;
}
