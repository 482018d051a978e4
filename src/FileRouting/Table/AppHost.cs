using System.Reflection;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Rendering;

namespace FileRouting.Table;

/// <summary>What differs between a server and a browser.</summary>
internal sealed class AppHost
{
    /// <summary>Whether a full page load reaches ASP.NET Core, rather than a static host.</summary>
    public required bool HasServer { get; init; }

    public required bool IsDevelopment { get; init; }

    public bool IsExporting { get; init; }

    /// <summary>Set under <c>dotnet watch</c>.</summary>
    public PendingGuards? PendingGuards { get; init; }

    /// <summary>The public address from <c>FileRouting:SiteUrl</c>.</summary>
    public Uri? SiteUrl { get; init; }

    /// <summary>What goes before a link to make it absolute: <see cref="SiteUrl"/>, without the base path that the link already has.</summary>
    public string? SiteOrigin
    {
        get
        {
            if (SiteUrl is null)
            {
                return null;
            }

            var (whole, basePath) = (SiteUrl.GetLeftPart(UriPartial.Path).TrimEnd('/'), AppAddress.BasePath);
            return SiteUrl.AbsolutePath.TrimEnd('/').EndsWith(basePath, StringComparison.OrdinalIgnoreCase) ? whole[..^basePath.Length] : whole;
        }
    }

    public Func<IServiceProvider, string, Task<IEnumerable<Assembly>>>? LoadAssembly { get; init; }

    /// <summary>Whether a static file or a hand-written endpoint takes a path from the shape that matched it.</summary>
    public Func<string, UrlPattern, bool>? IsServedElsewhere { get; init; }

    /// <summary>What the app's conventions or its fallback policy ask of a modal, or of a page in a panel.</summary>
    public Func<RouteMatch, object[]>? PolicyForPart { get; init; }

    /// <summary>What the app's conventions ask of a page, beyond what a circuit has met in connecting.</summary>
    public Func<RouteMatch, object[]>? PolicyForCircuit { get; init; }

    /// <summary>Reports a navigation to metrics and traces.</summary>
    public Action<RouteMatch, RouteSession>? RecordNavigation { get; init; }

    /// <summary>Finds the route constraints that the app has registered.</summary>
    public ConstraintResolver? Constraints { get; init; }

    /// <summary>The file that would answer a path, for the hint on the not-found page in Development.</summary>
    public Func<string, string?>? SuggestFile { get; init; }
}
