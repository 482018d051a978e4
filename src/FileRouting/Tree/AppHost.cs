using System.Reflection;

namespace FileRouting.Tree;

/// <summary>What differs between a server and a browser.</summary>
internal sealed class AppHost
{
    /// <summary>Whether a full page load reaches ASP.NET Core, rather than a static host.</summary>
    public required bool HasServer { get; init; }

    public required bool IsDevelopment { get; init; }

    /// <summary>Whether the process serves one user, as in a browser or a web view.</summary>
    public bool HasOneUser { get; init; }

    public bool IsExporting { get; init; }

    /// <summary>
    /// Percent-encoded, and either empty or with a slash at its start and none at its end.
    /// Null on a server with no <c>FileRouting:BasePath</c>, where each request and each circuit has its own.
    /// </summary>
    public string? BasePath { get; init; }

    /// <summary>The public address from <c>FileRouting:SiteUrl</c>.</summary>
    public Uri? SiteUrl { get; init; }

    /// <summary>The same as WebAssembly learns it from the document, in an app with subdomains.</summary>
    public Uri? SiteUrlOfServer { get; init; }

    /// <summary>Set under <c>dotnet watch</c>.</summary>
    public PendingGuards? PendingGuards { get; init; }

    /// <summary>Downloads a lazy library on WebAssembly.</summary>
    public Func<IServiceProvider, string, Task<IEnumerable<Assembly>>>? LoadAssembly { get; init; }

    /// <summary>Finds the route constraints that the app has registered.</summary>
    public ConstraintResolver? Constraints { get; init; }

    /// <summary>Tells whether the app has registered a type as a service.</summary>
    public Func<Type, bool>? IsService { get; set; }

    /// <summary>Whether the app's conventions ask more of a page than of every page. A server sets it when it has added them all.</summary>
    public Func<RouteFile, bool>? IsGuardedByConvention { get; set; }
}
