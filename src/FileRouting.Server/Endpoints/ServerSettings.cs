using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace FileRouting.Endpoints;

/// <summary>The <c>FileRouting</c> section of the app's configuration.</summary>
internal sealed class ServerSettings
{
    public ServerSettings(IConfiguration configuration)
    {
        var section = configuration.GetSection("FileRouting");
        var path = section["BasePath"]?.Trim().Trim('/') ?? "";
        if (path.Length > 0 && (path.Any("?#\\".Contains) || path.Split('/').Any(name => name is "" or "." or "..")))
        {
            throw new InvalidOperationException(
                $"FileRouting:BasePath is '{section["BasePath"]}', which is not a plain path. Use one such as /app."
            );
        }

        BasePath = path.Length == 0 ? PathString.Empty : PathString.FromUriComponent("/" + path);
        ExportTo = section["ExportTo"] is { Length: > 0 } folder ? folder : null;
        ExportScratch = section["ExportScratch"];
        if (section["SiteUrl"] is { Length: > 0 } site)
        {
            SiteUrl =
                Uri.TryCreate(site, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
                    ? url
                    : throw new InvalidOperationException(
                        $"FileRouting:SiteUrl is '{site}', which is not an http or https URL. Use one such as https://example.org."
                    );
        }
    }

    public PathString BasePath { get; }

    /// <summary>The app's public address.</summary>
    public Uri? SiteUrl { get; }

    /// <summary>Set by the <c>ExportSite</c> target.</summary>
    public string? ExportTo { get; }

    /// <summary>A folder that the target empties before each export.</summary>
    public string? ExportScratch { get; }
}
