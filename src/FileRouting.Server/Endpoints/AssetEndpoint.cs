using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;

namespace FileRouting.Endpoints;

/// <summary>Serves an image from beside a page. It is embedded rather than static, so that its folder's guards cover it.</summary>
internal static class AssetEndpoint
{
    /// <summary>The endpoint of one template, before the app's conventions.</summary>
    public static RouteEndpointBuilder Begin(RouteFile file, RouteTemplate template)
    {
        var endpoint = new RouteEndpointBuilder(null, template.Pattern, 0) { DisplayName = $"{template.Text} ({file.Path})" };
        foreach (var item in EndpointAuthorization.AttributesOfGuards(file))
        {
            endpoint.Metadata.Add(item);
        }

        endpoint.Metadata.Add(new SuppressLinkGenerationMetadata());
        endpoint.Metadata.Add(new HttpMethodMetadata([HttpMethods.Get, HttpMethods.Head]));
        endpoint.RequestDelegate = HandlerOperation.Around(context => SendAsync(context, file), FileEndpointMetadata.AddTo(endpoint, file));
        return endpoint;
    }

    private static Task SendAsync(HttpContext context, RouteFile file)
    {
        context.Response.Headers.XContentTypeOptions = "nosniff";
        if (context.Response.Headers.CacheControl.Count == 0)
        {
            context.Response.Headers.CacheControl = "no-cache";
        }

        // Under dotnet watch, a new image is in the table before it is in the assembly.
        var assembly = file.Source!.GetType().Assembly;
        var version = new EntityTagHeaderValue($"\"{assembly.ManifestModule.ModuleVersionId:N}\"");
        return (
            assembly.GetManifestResourceStream(file.Path) is { } stream
                ? Results.Stream(stream, AssetTypes.Of(file.Path), entityTag: version, enableRangeProcessing: true)
                : Results.NotFound()
        ).ExecuteAsync(context);
    }
}
