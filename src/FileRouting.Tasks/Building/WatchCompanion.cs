using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace FileRouting.Tasks.Building;

/// <summary>
/// Keeps the tree current under <c>dotnet watch</c>, which runs MSBuild only for some new files and never for an edit or a
/// delete. It lives in the watch process, where the design-time build starts it, and so it ends with that process.
/// After an edit it rewrites the generated files, which the SDK hot reloads. When files have come or gone it touches
/// an imported <c>.props</c> under <c>obj</c>, which makes the SDK evaluate the project again.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "It lasts as long as the process.")]
internal sealed class WatchCompanion
{
    private const int QuietMilliseconds = 25;
    private const int PollMilliseconds = 500;

    private static readonly Dictionary<string, WatchCompanion> Projects = [];

    private readonly object gate = new();
    private readonly Dictionary<string, FileSystemWatcher> watchers = [];
    private readonly RestartSwitch restart = new();
    private readonly Timer timer;
    private readonly string trigger;
    private Generation generation = null!;
    private IDisposable? signal;
    private string files = "";
    private string items = "";
    private string shown = "";

    private WatchCompanion(string trigger)
    {
        this.trigger = trigger;
        timer = new Timer(_ => Update());
    }

    /// <summary>It goes by the process, since from SDK 11 on no property tells this design-time build from an IDE's.</summary>
    public static bool IsInWatchProcess =>
        Assembly.GetEntryAssembly()?.GetName().Name is { } program
        && (program == "dotnet-watch" || program.StartsWith("Microsoft.DotNet.HotReload.Watch", StringComparison.Ordinal));

    /// <summary>Runs a generation for the SDK's own evaluation, and watches from then on.</summary>
    public static GenerationResult Run(Generation generation, string trigger, string assemblyName)
    {
        WatchCompanion? companion;
        lock (Projects)
        {
            if (!Projects.TryGetValue(generation.Output.PathOf(""), out companion))
            {
                Projects[generation.Output.PathOf("")] = companion = new WatchCompanion(trigger);
            }
        }

        companion.signal ??= WatchSignal.Raise(assemblyName);
        return companion.Evaluate(generation);
    }

    private static string Items(GenerationResult result) =>
        string.Join(
            "\n",
            result.Components.Concat(result.ExcludedComponents).Concat(result.Sources).Concat(result.Samples).Concat(result.Resources)
        );

    private string Files() =>
        string.Join(
            "\n",
            generation
                .Files.Where(file =>
                    file.Format is FileFormat.Razor or FileFormat.CSharp
                    || generation.Settings.Excludes.Count + generation.Settings.RequiredKeys.Count > 0
                )
                .Select(file => file.Path)
        );

    /// <summary>Only an evaluation can tell the SDK which files there are, and under which names Razor sees them.</summary>
    private void EvaluateIfChanged(ref string known, string now)
    {
        if (now != known)
        {
            File.SetLastWriteTimeUtc(trigger, DateTime.UtcNow);
            known = now;
        }
    }

    private GenerationResult Evaluate(Generation next)
    {
        lock (gate)
        {
            var first = generation is null;
            generation = next;
            generation.Restart = restart;
            Watch();
            var result = generation.Run(force: first);

            // Later evaluations leave the list of files alone: this scan may have found one that their globs were too early for.
            (files, items) = (first ? Files() : files, Items(result));
            Show(result);
            return result;
        }
    }

    private void Watch()
    {
        var settings = generation.Settings;
        var polls = Environment.GetEnvironmentVariable("DOTNET_USE_POLLING_FILE_WATCHER") is "1" or "true" or "True";
        foreach (
            var folder in settings
                .Folders.Select(mount => mount.Name)
                .Append(settings.PagesDir)
                .Append(settings.LayoutsDir)
                .Select(name => Path.Combine(generation.ProjectDir, name))
        )
        {
            if (watchers.TryGetValue(folder, out var old))
            {
                // Its folder may have been deleted and made again, as by a checkout.
                old.Dispose();
                watchers.Remove(folder);
            }

            try
            {
                if (!polls && Directory.Exists(folder))
                {
                    var watcher = watchers[folder] = new FileSystemWatcher(folder) { IncludeSubdirectories = true };
                    watcher.Changed += OnChange;
                    watcher.Created += OnChange;
                    watcher.Deleted += OnChange;
                    watcher.Renamed += OnChange;
                    watcher.Error += OnChange;
                    watcher.EnableRaisingEvents = true;
                }
            }
            catch (Exception error) when (error is IOException or ArgumentException)
            {
                // The system has no watchers left. The timer still finds each change, a little later.
            }
        }

        timer.Change(PollMilliseconds, Timeout.Infinite);
    }

    private void OnChange(object sender, EventArgs args) => timer.Change(QuietMilliseconds, Timeout.Infinite);

    private void Update()
    {
        lock (gate)
        {
            var clock = System.Diagnostics.Stopwatch.StartNew();
            try
            {
                // The touch comes first, so that the SDK never compiles generated code against the old list of files.
                var result = generation.Run(scanned: () => EvaluateIfChanged(ref files, Files()));
                EvaluateIfChanged(ref items, Items(result));
                Show(result);
            }
            catch (Exception error)
            {
                // An exception on a timer would end the watch.
                Show("FileRouting could not update the routes: " + error.Message);
            }

            // Events can be lost, as for a folder that did not exist, so it also looks from time to time, more rarely at a large tree.
            timer.Change(Math.Max(PollMilliseconds, 40 * clock.ElapsedMilliseconds), Timeout.Infinite);
        }
    }

    private void Show(GenerationResult result) => Show(string.Join(Environment.NewLine, result.Diagnostics));

    /// <summary>The SDK does not print what a design-time build reports.</summary>
    private void Show(string text)
    {
        if (text != shown)
        {
            Console.WriteLine(text.Length > 0 ? text : "FileRouting: the routes have no problems now.");
            shown = text;
        }
    }
}
