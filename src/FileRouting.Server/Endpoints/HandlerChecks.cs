using System.Collections;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>Refuses a handler for what only the compiled app can tell, such as a type from another assembly. Each error names the file.</summary>
internal static class HandlerChecks
{
    public static void Run(RouteFile file, RouteEndpoint handler, object[] classAttributes, IServiceProvider services)
    {
        RequireServices(file, handler, services);
        RequirePathValuesFromPath(file, handler);
        RefuseAuthorizationFilters(
            file,
            [.. classAttributes, .. handler.Metadata.GetMetadata<MethodInfo>()?.GetCustomAttributes(inherit: true) ?? []]
        );
    }

    /// <summary>Minimal APIs ignore MVC's filters, so the handler would be open.</summary>
    private static void RefuseAuthorizationFilters(RouteFile file, object[] attributes)
    {
        if (Array.Find(attributes, IsAuthorizationFilter) is { } filter)
        {
            throw new InvalidOperationException(
                $"{file.Path} has {filter.GetType().Name}, an MVC filter that nothing would run for a file route. Move its test into a guard."
            );
        }
    }

    private static bool IsAuthorizationFilter(object attribute)
    {
        var filter = attribute switch
        {
            TypeFilterAttribute byType => byType.ImplementationType,
            ServiceFilterAttribute fromServices => fromServices.ServiceType,
            _ => attribute.GetType(),
        };
        return filter.IsAssignableTo(typeof(IAuthorizationFilter)) || filter.IsAssignableTo(typeof(IAsyncAuthorizationFilter));
    }

    /// <summary>A guard checks the value of the path, so the handler must not get that name from anywhere else.</summary>
    private static void RequirePathValuesFromPath(RouteFile file, RouteEndpoint handler)
    {
        foreach (var parameter in handler.Metadata.GetOrderedMetadata<IParameterBindingMetadata>())
        {
            var isText = parameter.HasTryParse || parameter.ParameterInfo.ParameterType == typeof(string);
            var attributes = parameter.ParameterInfo.GetCustomAttributes(inherit: true);
            var otherSource = attributes
                .Select(attribute =>
                    attribute switch
                    {
                        IFromQueryMetadata query => query.Name ?? parameter.Name,
                        IFromHeaderMetadata header => header.Name ?? parameter.Name,
                        IFromFormMetadata form when isText => form.Name ?? parameter.Name,
                        _ => null,
                    }
                )
                .FirstOrDefault(name => name is not null);

            // With no attribute, a name that is spelt otherwise than the template's, as post_id is, comes from the query.
            var hasSource = attributes.Any(attribute => attribute is IFromRouteMetadata or IFromBodyMetadata or IFromServiceMetadata);
            var inferredFromQuery =
                isText && !hasSource && handler.RoutePattern.GetParameter(parameter.Name) is null ? parameter.Name : null;
            if ((otherSource ?? inferredFromQuery) is { } name && file.Patterns[0].FindParameter(name) is { } value)
            {
                throw new InvalidOperationException(
                    $"{file.Path}: '{name}' is a value of the path, which guards check, so it cannot come from elsewhere. "
                        + $"Name it '{ParameterNames.Camel(value.Text)}' and take it from the route, or rename it."
                );
            }
        }
    }

    /// <summary>Minimal APIs take a type that is not registered to be the body, and find out on the first request.</summary>
    private static void RequireServices(RouteFile file, RouteEndpoint endpoint, IServiceProvider services)
    {
        if (services.GetService<IServiceProviderIsService>() is not { } registered)
        {
            return;
        }

        var bodies = endpoint.Metadata.GetOrderedMetadata<IAcceptsMetadata>().Select(accepts => accepts.RequestType).ToList();
        var takesNoBody = endpoint
            .Metadata.GetRequiredMetadata<IHttpMethodMetadata>()
            .HttpMethods.Any(method => method is "GET" or "HEAD" or "DELETE" or "OPTIONS");
        foreach (var parameter in endpoint.Metadata.GetMetadata<MethodInfo>()?.GetParameters() ?? [])
        {
            var type = parameter.ParameterType;
            var attributes = parameter.GetCustomAttributes(inherit: false);
            var isMarkedAsService = attributes.Any(attribute => attribute is IFromServiceMetadata and not FromGuardAttribute);
            var isInferredBody = bodies.Contains(type) && !attributes.Any(attribute => attribute is IFromBodyMetadata or IFromFormMetadata);
            var cannotBeBody = takesNoBody || (type.IsInterface && !CanBeBody(type));
            var mustBeService = isMarkedAsService || (isInferredBody && cannotBeBody);
            var isOptional =
                parameter.HasDefaultValue
                || (isMarkedAsService && new NullabilityInfoContext().Create(parameter).ReadState == NullabilityState.Nullable);
            if (mustBeService && !isOptional && !registered.IsService(type))
            {
                throw new InvalidOperationException(
                    $"{file.Path}: {parameter.Member.Name} takes '{type.Name} {parameter.Name}', which is not a registered service. Register it in Program.cs, or mark it [FromBody]."
                );
            }
        }
    }

    private static bool CanBeBody(Type contract) =>
        contract == typeof(IFormFile)
        || typeof(IEnumerable).IsAssignableFrom(contract)
        || (contract.IsGenericType && contract.GetGenericTypeDefinition() == typeof(IAsyncEnumerable<>));
}
