using FileRouting.Links;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Hosting;

/// <summary>Has the links of a circuit follow its own base URI, in any component, since a circuit outlives the request that opened it.</summary>
internal sealed class CircuitAddress(IServiceProvider services) : CircuitHandler
{
    /// <summary>Blazor calls this on the circuit's synchronization context, before any component is made.</summary>
    public override Task OnCircuitOpenedAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        CurrentApp.AttachRenderer(services.GetRequiredService<RouteApp>(), services.GetRequiredService<NavigationManager>());
        return Task.CompletedTask;
    }
}
