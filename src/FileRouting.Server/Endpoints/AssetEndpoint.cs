using FileRouting.Dispatch;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;

namespace FileRouting.Endpoints;

/// <summary>Serves an image from beside a page. It is embedded rather than static, so that its folder's guards cover it.</summary>
internal static class AssetEndpoint
{
    public static Endpoint Create(RouteFile file, object[] shared)
    {
        var assembly = file.Source!.GetType().Assembly;
        var version = new EntityTagHeaderValue($"\"{assembly.ManifestModule.ModuleVersionId:N}\"");
        List<object> metadata = [.. shared, .. HttpGuards.Attributes(file)];
        var serve = new HttpGuards(file, metadata, shared).Wrap(context =>
        {
            context.Response.Headers.XContentTypeOptions = "nosniff";
            if (context.Response.Headers.CacheControl.Count == 0)
            {
                context.Response.Headers.CacheControl = "no-cache";
            }

            // Under dotnet watch, a new image is in the table before it is in the assembly.
            return (assembly.GetManifestResourceStream(file.Path) is { } stream
                ? Results.Stream(stream, AssetTypes.Of(file.Path), entityTag: version, enableRangeProcessing: true)
                : Results.NotFound()).ExecuteAsync(context);
        });
        return new RouteEndpoint(serve, RouteTemplates.Describe(file.Patterns[0]), 0, new EndpointMetadataCollection(metadata), file.Path);
    }
}
