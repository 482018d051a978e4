using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Routing;

namespace FileRouting.Interop;

/// <summary>What <c>MapRazorComponents</c> does not tell of its endpoints.</summary>
internal static class BlazorEndpoint
{
    /// <summary>Whether <c>MapRazorComponents</c> made a data source. Its one type argument is then the root component.</summary>
    public static bool IsItsDataSource(EndpointDataSource source) =>
        source.GetType() is { IsGenericType: true } type && type.Assembly == typeof(ComponentTypeMetadata).Assembly;

    /// <summary>Whether an endpoint is the one that a circuit connects to.</summary>
    public static bool IsHub(EndpointBuilder endpoint) => endpoint is RouteEndpointBuilder { RoutePattern.RawText: "/_blazor" };

    /// <summary>Blazor has no type for this error, and names the form in its message.</summary>
    public static bool IsAmbiguousForm(InvalidOperationException error, string? name) =>
        name is not null
        && error.Source == typeof(ComponentTypeMetadata).Assembly.GetName().Name
        && error.Message.Contains($"'{name}'", StringComparison.Ordinal);

    /// <summary>Should a later ASP.NET Core rename this field or the next, reading it throws and the app does not start.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_conventions")]
    public static extern ref List<Action<EndpointBuilder>> ConventionsOf(RazorComponentsEndpointConventionBuilder builder);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_finallyConventions")]
    public static extern ref List<Action<EndpointBuilder>> FinallyConventionsOf(RazorComponentsEndpointConventionBuilder builder);
}
