using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>
/// Lets <c>LinkGenerator</c> leave out an optional segment in the middle of a named handler's URL. Only one endpoint can have
/// the name, so this adds those of the handler's shorter templates, which the generator tries in turn.
/// </summary>
internal sealed class ShorterFormsAddressScheme(IEndpointAddressScheme<string> byName, FileEndpointSource source)
    : IEndpointAddressScheme<string>,
        IDisposable
{
    /// <summary>Wraps the scheme that routing has registered.</summary>
    public static void Register(IServiceCollection services)
    {
        if (
            services
                .LastOrDefault(service => service.ServiceType == typeof(IEndpointAddressScheme<string>) && !service.IsKeyedService)
                ?.ImplementationType is
            { } type
        )
        {
            services.AddSingleton<IEndpointAddressScheme<string>>(provider => new ShorterFormsAddressScheme(
                (IEndpointAddressScheme<string>)ActivatorUtilities.CreateInstance(provider, type),
                provider.GetRequiredService<FileEndpointSource>()
            ));
        }
    }

    public IEnumerable<Endpoint> FindEndpoints(string address)
    {
        var named = byName.FindEndpoints(address);
        return named.FirstOrDefault() is { } only && FileEndpointMetadata.Of(only) is not null
            ? named.Concat(source.Table.ShorterFormsOf(only))
            : named;
    }

    public void Dispose() => (byName as IDisposable)?.Dispose();
}
