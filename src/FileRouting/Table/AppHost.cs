using System.Reflection;
using FileRouting.Patterns;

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

    /// <summary>The public origin from <c>FileRouting:SiteUrl</c>, with no slash at its end.</summary>
    public string? SiteOrigin { get; init; }

    public Func<IServiceProvider, string, Task<IEnumerable<Assembly>>>? LoadAssembly { get; init; }

    /// <summary>Whether a static file or a hand-written endpoint takes a path from the shape that matched it.</summary>
    public Func<string, UrlPattern, bool>? IsServedElsewhere { get; init; }

    /// <summary>What <c>RequireAuthorization</c> or the fallback policy asks of a page or a modal.</summary>
    public Func<RouteFile, object[]>? PolicyFor { get; init; }

    /// <summary>The file that would answer a path, for the hint on the not-found page in Development.</summary>
    public Func<string, string?>? SuggestFile { get; init; }
}
