using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>Lets the tree apply the constraints of the app's <c>RouteOptions.ConstraintMap</c>, which a <c>@page</c> template may name.</summary>
internal static class RegisteredConstraints
{
    /// <param name="services">The app's services.</param>
    /// <param name="request">Gives the current request, or null in a circuit.</param>
    public static ConstraintResolver Of(IServiceProvider services, Func<HttpContext?> request) =>
        (parameter, name) =>
        {
            var policy = services.GetRequiredService<ParameterPolicyFactory>().Create(RoutePatternFactory.ParameterPart(parameter), name);
            return policy is IRouteConstraint constraint
                ? text =>
                    constraint.Match(
                        request(),
                        null,
                        parameter,
                        new RouteValueDictionary { [parameter] = text },
                        RouteDirection.IncomingRequest
                    )
                : _ => true;
        };
}
