using System.Collections.Concurrent;
using System.Reflection;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>Packs the project once, and makes apps from that pack outside the checkout, with a template hive and a package cache of their own.</summary>
public static class Workshop
{
    public const string Version = "0.1.0-test";

    public static readonly string Repository = typeof(Workshop)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(data => data.Key == "RepositoryRoot")
        .Value;

    private static readonly string Root = Directory.CreateTempSubdirectory("filerouting-tests-").FullName;
    private static readonly string Cache = Path.Combine(Repository, "artifacts", "test-packages");
    private static readonly Lazy<Task> Installed = new(InstallAsync);

    /// <summary>What each <c>dotnet new</c> has made. Many tests start from the same app, and get a copy.</summary>
    private static readonly ConcurrentDictionary<string, Lazy<Task<string>>> Originals = [];

    // The template engine does not expect two commands on one hive at once.
    private static readonly SemaphoreSlim Hive = new(1);

    /// <summary>The benchmark shares this harness, and must measure builds and apps without the tests' short cuts.</summary>
    public static bool IsBenchmark { get; } = typeof(Workshop).Assembly.GetName().Name == "FileRouting.Benchmarks";

    /// <summary>What every command of an app under test runs with.</summary>
    public static (string Name, string Value)[] Variables => [("NUGET_PACKAGES", Cache), .. IsBenchmark ? [] : ShortCuts];

    /// <summary>A test's app lives for seconds and shares few cores, so what pays only in a long life is turned off.</summary>
    private static (string Name, string Value)[] ShortCuts =>
        [
            ("NuGetAudit", "false"),
            ("CompressionEnabled", "false"),
            ("DOTNET_TC_CallCountThreshold", "1000"),
            ("DOTNET_TieredPGO", "0"),
            ("DOTNET_ThreadPool_UnfairSemaphoreSpinLimit", "0"),
            ("DOTNET_gcServer", "0"),
            ("DOTNET_gcConcurrent", "0"),
        ];

    /// <summary>An empty folder. Its path has a space and parentheses, as users' paths do.</summary>
    public static string NewFolder() =>
        Directory.CreateDirectory(Path.Combine(Root, Guid.NewGuid().ToString("N")[..8], "my apps (test)")).FullName;

    /// <summary>A new project named Demo, from one of our templates or one of the SDK's. Its first build restores it.</summary>
    public static async Task<TestApp> NewAsync(string template, params string[] options)
    {
        var takesNextFramework = template.StartsWith("filerouted-", StringComparison.Ordinal) && !options.Contains("--framework");
        if (NextFramework.IsChosen && takesNextFramework)
        {
            options = [.. options, "--framework", NextFramework.Name];
        }

        var original = await Originals.GetOrAdd(string.Join('\n', [template, .. options]), _ => new(MakeAsync)).Value;
        return new TestApp(Path.Combine(NewFolder(), "Demo")).CopyIn(original);

        async Task<string> MakeAsync()
        {
            var folder = Path.Combine(NewFolder(), "Demo");
            await TemplateAsync(Root, [template, "-o", folder, "--no-restore", .. options.Where(option => option != "--no-restore")]);
            return folder;
        }
    }

    /// <summary>The empty app with nothing in Pages, and a default layout that adds nothing.</summary>
    public static async Task<TestApp> BlankAsync(params string[] options)
    {
        var app = await NewAsync("filerouted-app", ["--empty", .. options]);
        app.Delete("Pages");
        app.Write("Layouts/Default.razor", "@Body");
        return app;
    }

    /// <summary>Runs <c>dotnet new</c> in a folder.</summary>
    public static async Task<string> TemplateAsync(string folder, params string[] arguments)
    {
        await Installed.Value;
        return await NewCommandAsync(folder, arguments);
    }

    /// <summary>The folder with the packages and the <c>FileRouting.props</c> that a project imports to find them.</summary>
    public static async Task<string> PackagesAsync()
    {
        await Installed.Value;
        return Path.Combine(Root, "pack", "content", "local-packages");
    }

    /// <summary>Packs the templates at a version, and returns the package's path.</summary>
    public static async Task<string> PackAsync(string version)
    {
        // NuGet never refreshes a version that it has cached.
        foreach (var package in (string[])["filerouting", "filerouting.server"])
        {
            if (Path.Combine(Cache, package, version) is var cached && Directory.Exists(cached))
            {
                Directory.Delete(cached, recursive: true);
            }
        }

        using var pack = new Command(
            "dotnet",
            ["pack", "FileRouting.Templates.csproj", "-o", Root, $"-p:MinVerVersionOverride={version}"],
            Repository
        );
        await pack.FinishAsync();
        return Path.Combine(Root, $"FileRouting.Templates.{version}.nupkg");
    }

    /// <summary>Deletes every app of this run.</summary>
    public static void CleanUp()
    {
        try
        {
            if (Environment.GetEnvironmentVariable("FILEROUTING_KEEP_APPS") is null)
            {
                Directory.Delete(Root, recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows, a compiler server may still hold a file.
            Console.Error.WriteLine($"The temporary folder '{Root}' is left. Delete it by hand. {error.Message}");
        }
    }

    private static async Task<string> NewCommandAsync(string folder, string[] arguments)
    {
        await Hive.WaitAsync();
        try
        {
            using var command = new Command(
                "dotnet",
                ["new", .. arguments, "--debug:custom-hive", Path.Combine(Root, "hive")],
                folder,
                Variables
            );
            return await command.FinishAsync();
        }
        finally
        {
            Hive.Release();
        }
    }

    private static async Task InstallAsync()
    {
        if (NextFramework.IsChosen)
        {
            await File.WriteAllTextAsync(Path.Combine(Root, "Directory.Build.targets"), NextFramework.Targets);
        }

        var pack = await PackAsync(Version);
        await System.IO.Compression.ZipFile.ExtractToDirectoryAsync(pack, Path.Combine(Root, "pack"));
        await NewCommandAsync(Root, ["install", pack]);
    }
}
