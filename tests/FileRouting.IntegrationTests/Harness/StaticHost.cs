using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.Logging;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>
/// Serves a folder with the strictest of what GitHub Pages, Netlify and Cloudflare Pages document. <c>/a</c> is <c>a.html</c>, or else
/// a redirect to <c>/a/</c>. An unknown URL gets the nearest <c>404.html</c>. Without <c>.nojekyll</c>, no name may start with an
/// underscore. A site with # or ? in a name is refused.
/// </summary>
public static class StaticHost
{
    public static async Task<WebApplication> StartAsync(string folder, string basePath)
    {
        Assert.DoesNotContain(Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories), path =>
            Path.GetFileName(path).AsSpan().ContainsAny('#', '?')
        );
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var server = builder.Build();
        server.Run(context =>
            context.Request.Path.StartsWithSegments(basePath, out var path)
                ? AnswerAsync(context, folder, path.Value)
                : Results.NotFound().ExecuteAsync(context)
        );
        await server.StartAsync();
        return server;
    }

    private static Task AnswerAsync(HttpContext context, string folder, string path)
    {
        context.Response.Headers.ContentSecurityPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
        var isHidden = path.Contains("/_") && !Exists("/.nojekyll");
        var name = isHidden ? null : Array.Find<string>(path.EndsWith('/') ? [path + "index.html"] : [path, path + ".html"], Exists);
        if (name is null && !isHidden && Exists(path + "/index.html"))
        {
            context.Response.Redirect(context.Request.Path + "/" + context.Request.QueryString, permanent: true);
            return Task.CompletedTask;
        }

        context.Response.StatusCode = name is null ? 404 : 200;
        name ??= path.Select((c, at) => c == '/' ? path[..at] + "/404.html" : "").LastOrDefault(Exists);
        context.Response.ContentType = new FileExtensionContentTypeProvider().TryGetContentType(name ?? "", out var type)
            ? type
            : "application/octet-stream";
        return name is null ? Task.CompletedTask : context.Response.SendFileAsync(folder + name);

        bool Exists(string each) => File.Exists(folder + each);
    }
}
