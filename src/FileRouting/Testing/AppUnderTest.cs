using System.Reflection;

namespace FileRouting.Testing;

/// <summary>
/// The app of one test. It is whole before the test's services are built, since the test may ask <c>Urls</c> or
/// <c>RouteTree</c> first. To <see cref="CurrentApp"/> the test is a request, which flows to all the work that it starts.
/// </summary>
internal sealed class AppUnderTest : IAppRequest, IServiceProvider
{
    public AppUnderTest(Assembly assembly, Action<FileRoutingOptions>? configure)
    {
        if (IRouteSource.Of(assembly) is null)
        {
            throw new ArgumentException(
                $"{assembly.GetName().Name} has no route tree. Pass the assembly that has the pages, as in typeof(MyApp.Urls).Assembly."
            );
        }

        var options = new FileRoutingOptions(assembly);
        configure?.Invoke(options);
        App = new RouteApp(new RouteCatalog(options, new AppHost { HasServer = false, IsDevelopment = true }), this);

        // Building the table is what puts the links of a mounted library under its path.
        _ = App.Catalog.Table;
    }

    public RouteApp App { get; }

    public string PathBase => "";

    /// <summary>Static code asks an app only for the services of its server, and this one has no server.</summary>
    public object? GetService(Type serviceType) => null;
}
