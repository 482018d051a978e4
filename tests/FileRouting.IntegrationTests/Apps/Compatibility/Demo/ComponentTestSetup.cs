using FileRouting.Testing;

namespace Demo;

public static class ComponentTestSetup
{
    public static IServiceCollection Alone(IServiceCollection services) => services.AddFileRoutingForTests(typeof(ComponentTestSetup).Assembly);

    public static IServiceCollection WithLibrary(IServiceCollection services, System.Reflection.Assembly library) =>
        RouteTestingExtensions.AddFileRoutingForTests(services, app: typeof(ComponentTestSetup).Assembly, configure: routes => routes.Mount(library, "/library"));
}
