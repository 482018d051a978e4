using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Generated;

/// <summary>
/// Stops an app that has file routes and never calls <c>AddFileRouting</c>. Its <c>@page</c> files would otherwise
/// be served without their guards. Generated code names this as a hosting startup, so it needs no line of the user's.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WiringCheck : IHostingStartup
{
    /// <inheritdoc />
    public void Configure(IWebHostBuilder builder) =>
        builder.ConfigureServices(services => services.AddTransient<IStartupFilter, Filter>());

    private sealed class Filter : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app =>
            {
                _ = StartupChecks.Require<FileEndpointSource>(app.ApplicationServices);
                next(app);
            };
    }
}
