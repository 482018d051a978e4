using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Hosting;

/// <summary>Has the links of a circuit follow its own base URI, in any component, and its code run in the locale of its URL, since a circuit outlives the request that opened it.</summary>
internal sealed class CircuitAddress(IServiceProvider services, DocumentLocale document) : CircuitHandler
{
    /// <summary>Blazor calls this on the circuit's synchronization context, before any component is made.</summary>
    public override Task OnCircuitOpenedAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        document.Follow();
        CurrentApp.AttachCircuit(
            services.GetRequiredService<RouteApp>(),
            services.GetRequiredService<NavigationManager>(),
            document.Locale
        );
        return Task.CompletedTask;
    }

    public override Func<CircuitInboundActivityContext, Task> CreateInboundActivityHandler(
        Func<CircuitInboundActivityContext, Task> next
    ) =>
        context =>
        {
            document.Locale?.UseCulture();
            return next(context);
        };
}
