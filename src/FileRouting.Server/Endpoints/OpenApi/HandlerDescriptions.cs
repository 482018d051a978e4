using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing.Patterns;

namespace FileRouting.Endpoints;

/// <summary>Adds to OpenAPI what a handler's own signature does not say: the route values that only its guards take, and their refusals.</summary>
internal sealed class HandlerDescriptions : IApiDescriptionProvider
{
    private static readonly int[] Refusals =
    [
        StatusCodes.Status401Unauthorized,
        StatusCodes.Status403Forbidden,
        StatusCodes.Status404NotFound,
    ];

    public int Order => 0;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context) { }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
        foreach (var description in context.Results)
        {
            if (description.ActionDescriptor.EndpointMetadata.OfType<FileEndpointMetadata>().FirstOrDefault()?.File is EndpointFile file)
            {
                DescribePath(description, file);
                foreach (
                    var status in file.Guards.Length == 0
                        ? []
                        : Refusals.Except(description.SupportedResponseTypes.Select(known => known.StatusCode)).ToArray()
                )
                {
                    description.SupportedResponseTypes.Add(new ApiResponseType { StatusCode = status, Type = typeof(void) });
                }
            }
        }
    }

    private static void DescribePath(ApiDescription description, EndpointFile file)
    {
        var parameters = description.ParameterDescriptions;
        if (file.Patterns is [{ IsOnSubdomain: true } main, ..] && description.RelativePath is ['{', ..] path)
        {
            SetPath(description, path.IndexOf('/') is > 0 and var end ? path[(end + 1)..] : "");
            parameters.Where(known => IsValue(known, main.Parameters[0])).ToList().ForEach(known => parameters.Remove(known));
        }

        var named = (description.RelativePath ?? "").Split('{').Skip(1).Select(piece => piece.TrimStart('*').Split('}', ':', '?')[0]);
        foreach (var name in named)
        {
            var part = file.Patterns.Select(pattern => pattern.FindParameter(name)).FirstOrDefault(found => found is not null);
            if (part is not null && !parameters.Any(known => IsValue(known, part)))
            {
                var type = part.Constraint?.ValueType?.Type ?? typeof(string);
                parameters.Add(
                    new ApiParameterDescription
                    {
                        Name = name,
                        Source = BindingSource.Path,
                        Type = type,
                        ModelMetadata = new RouteValueMetadata(type),
                        IsRequired = true,
                    }
                );
            }
        }
    }

    /// <summary>From .NET 11 on a description also has its path as a pattern, and OpenAPI reads that.</summary>
    private static void SetPath(ApiDescription description, string path)
    {
        description.RelativePath = path;
        typeof(ApiDescription).GetProperty(nameof(RoutePattern))?.SetValue(description, RoutePatternFactory.Parse("/" + path));
    }

    private static bool IsValue(ApiParameterDescription parameter, SegmentPart part) =>
        parameter.Source == BindingSource.Path && UrlPattern.SameName(parameter.Name, part.Text);
}
