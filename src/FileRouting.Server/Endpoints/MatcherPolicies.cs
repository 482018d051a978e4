using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>
/// Tells whether the app has only the matcher policies of ASP.NET Core and FileRouting. Any other may look only at the
/// endpoints that the matcher was built with, and so would not run for a page that the dynamic endpoint selects.
/// </summary>
internal sealed class MatcherPolicies(IServiceCollection registered, IServiceProvider services)
{
    /// <summary>
    /// The registrations come first, since the constructor of an app's policy may read the endpoints that are being built.
    /// Another container may have policies that they do not show.
    /// </summary>
    public bool AllKnowDynamicEndpoints() =>
        registered.Where(service => service.ServiceType == typeof(MatcherPolicy)).All(service => IsKnown(service.ImplementationType))
        && services.GetServices<MatcherPolicy>().All(policy => IsKnown(policy.GetType()));

    private static bool IsKnown(Type? policy) =>
        policy?.Assembly.GetName().Name
            is "FileRouting.Server"
                or "Microsoft.AspNetCore.Routing"
                or "Microsoft.AspNetCore.Mvc.Core"
                or "Microsoft.AspNetCore.Mvc.RazorPages";
}
