using System.Reflection;
using System.Security.Claims;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Components.Web.HtmlRendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace FileRouting.ServerTests.Combinations;

#pragma warning disable BL0006 // A renderer of one's own needs these types.

/// <summary>An interactive renderer with a scope of its own, set up as Blazor sets up a circuit, and with no connection.</summary>
public sealed class MemoryCircuit(AsyncServiceScope scope) : StaticHtmlRenderer(scope.ServiceProvider, NullLoggerFactory.Instance)
{
    private HtmlRootComponent root;
    private Exception failure;

    public Browser Browser { get; } = scope.ServiceProvider.GetRequiredService<Browser>();

    protected override RendererInfo RendererInfo { get; } = new("Server", isInteractive: true);

    /// <summary>The renderer keeps the tasks that components have returned to itself, and offers only this way to wait for them.</summary>
    private MethodInfo WaitForQuiescence { get; } =
        typeof(Renderer).GetMethod("WaitForQuiescence", BindingFlags.Instance | BindingFlags.NonPublic);

    public Task StartAsync(string baseUri, string url, ClaimsPrincipal user) =>
        Dispatcher.InvokeAsync(async () =>
        {
            ((IHostEnvironmentNavigationManager)Browser).Initialize(baseUri, url);
            Connect(user);
            foreach (var handler in scope.ServiceProvider.GetServices<CircuitHandler>())
            {
                await handler.OnCircuitOpenedAsync(null, default);
            }

            root = BeginRenderingComponent(typeof(Document), ParameterView.Empty);
            await root.QuiescenceTask;
        });

    /// <summary>Blazor tells the circuit its user when it connects, and again when it reconnects.</summary>
    public void Connect(ClaimsPrincipal user) =>
        (
            (IHostEnvironmentAuthenticationStateProvider)scope.ServiceProvider.GetRequiredService<AuthenticationStateProvider>()
        ).SetAuthenticationState(Task.FromResult(new AuthenticationState(user)));

    /// <summary>Does something on the circuit's context, in the caller's culture, and waits for all that it starts.</summary>
    public Task RunAsync(Func<Task> work) =>
        Dispatcher.InvokeAsync(async () =>
        {
            var pending = typeof(Renderer).GetField("_pendingTasks", BindingFlags.Instance | BindingFlags.NonPublic);
            pending.SetValue(this, new List<Task>());
            await work();
            await (Task)WaitForQuiescence.Invoke(this, null);
        });

    public Task<string> HtmlAsync() => Dispatcher.InvokeAsync(() => failure is null ? root.ToHtmlString() : throw failure);

    public async Task CloseAsync()
    {
        await DisposeAsync();
        await scope.DisposeAsync();
    }

    protected override Task UpdateDisplayAsync(in RenderBatch renderBatch) => Task.CompletedTask;

    protected override void HandleException(Exception exception) => failure ??= exception;
}
