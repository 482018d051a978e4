using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace FileRouting.Hosting;

/// <summary>Warns when the app runs under a <c>dotnet watch</c> in which the build's watcher did not start, as a later SDK may cause.</summary>
internal static partial class WatchCheck
{
    /// <summary>The environment variable that <c>dotnet watch</c> sets to 1.</summary>
    public const string Variable = "DOTNET_WATCH";

    public static void Run(IServiceProvider services)
    {
        // An app's configuration holds its environment variables.
        var isWatched = services.GetRequiredService<IConfiguration>()[Variable] == "1";
        if (isWatched)
        {
            HotReloadRace.Survive();
        }

        if (isWatched && WatchSignal.IsMissing(services.GetRequiredService<RouteCatalog>().Mounts[0].Name))
        {
            NotFollowed(services.GetRequiredService<ILoggerFactory>().CreateLogger("FileRouting"));
        }
    }

    [LoggerMessage(
        6,
        LogLevel.Warning,
        "FileRouting cannot follow changes under this dotnet watch. After you edit Markdown or front matter, or rename or delete a route, press Ctrl+R to restart the app."
    )]
    private static partial void NotFollowed(ILogger logger);
}
