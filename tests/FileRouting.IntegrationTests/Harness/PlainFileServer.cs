using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>Serves a folder as a static host does: files, and <c>index.html</c> for a folder.</summary>
public static class PlainFileServer
{
    public static async Task<WebApplication> StartAsync(string folder, string path)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var server = builder.Build();
        server.UseFileServer(
            new FileServerOptions
            {
                FileProvider = new PhysicalFileProvider(folder),
                RequestPath = path,
                StaticFileOptions = { ServeUnknownFileTypes = true },
            }
        );
        await server.StartAsync();
        return server;
    }
}
