using System.Reflection;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FileRouting.Endpoints;

/// <summary>Describes the query of a handler: what it takes itself, and for OpenAPI what only its guards take.</summary>
internal static class HandlerQuery
{
    public static IEnumerable<(string Key, Type Type)> Of(IEnumerable<object> metadata, UrlPattern url)
    {
        foreach (var parameter in metadata.OfType<IParameterBindingMetadata>().Where(parameter => parameter is not OfGuard))
        {
            var (attributes, type) = (parameter.ParameterInfo.GetCustomAttributes(inherit: true), parameter.ParameterInfo.ParameterType);
            var hasOtherSource = attributes.Any(attribute =>
                attribute is IFromRouteMetadata or IFromHeaderMetadata or IFromFormMetadata or IFromBodyMetadata or IFromServiceMetadata
            );
            if (attributes.OfType<IFromQueryMetadata>().FirstOrDefault() is { } query)
            {
                yield return (query.Name ?? parameter.Name, type);
            }
            else if (
                !hasOtherSource
                && (parameter.HasTryParse || ValueText.IsSimpleOrArray(type))
                && url.FindParameter(parameter.Name) is null
            )
            {
                yield return (parameter.Name, type);
            }
        }
    }

    /// <summary>Metadata from which the API explorer lists the keys that only a handler's guards take.</summary>
    public static IEnumerable<object> DescribeGuards(RouteFile file, IEnumerable<object> metadata, IServiceProvider services)
    {
        if (file.Folder is not { AllGuards.Length: > 0 } || metadata.OfType<MethodInfo>().FirstOrDefault() is not { } handler)
        {
            return [];
        }

        // OpenAPI fails the whole document for two parameters of one name, even when one of them is a service.
        var known = Of(metadata, file.Patterns[0])
            .Select(value => value.Key)
            .Concat(metadata.OfType<IParameterBindingMetadata>().Select(parameter => parameter.Name));
        return DeclaredQuery
            .OfGuards(file)
            .ExceptBy(known, value => value.Key, StringComparer.OrdinalIgnoreCase)
            .Select(value => new OfGuard(handler, value.Key, value.Type, services));
    }

    /// <summary>The API explorer knows only parameters, so this stands in for one.</summary>
    private sealed class OfGuard(MethodInfo handler, string key, Type type, IServiceProvider services)
        : ParameterInfo,
            IParameterBindingMetadata
    {
        public override string Name => key;

        /// <summary>Under Native AOT, a type that the app's JSON context lacks would fail the whole document.</summary>
        public override Type ParameterType =>
            field ??= services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions.TryGetTypeInfo(type, out _)
                ? type
                : typeof(string);

        public override MemberInfo Member => handler;

        public override bool HasDefaultValue => false;

        public override object DefaultValue => DBNull.Value;

        public bool HasTryParse => true;

        public bool HasBindAsync => false;

        public ParameterInfo ParameterInfo => this;

        bool IParameterBindingMetadata.IsOptional => true;

        public override object[] GetCustomAttributes(bool inherit) => GetCustomAttributes(typeof(Attribute), inherit);

        public override object[] GetCustomAttributes(Type attributeType, bool inherit) =>
            attributeType == typeof(Attribute)
                ? new Attribute[] { new Microsoft.AspNetCore.Mvc.FromQueryAttribute() }
                : Array.Empty<Attribute>();

        public override IList<CustomAttributeData> GetCustomAttributesData() => [];
    }
}
