using Microsoft.Playwright;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>The real programs that tests need. <c>dotnet build/test.cs</c> installs them. A test fails without them, and is never skipped.</summary>
public static class Tools
{
    /// <summary>For opening and closing a tab, which have no time limit of their own. It only ends a test that has failed.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly Lazy<Task<IBrowser>> SharedBrowser = new(LaunchAsync);

    public static string Redis =>
        Find("FILEROUTING_REDIS", "redis-server")
        ?? throw new InvalidOperationException("redis-server is not on the PATH. Run 'dotnet build/test.cs', or set FILEROUTING_REDIS.");

    public static string Firefox =>
        Find("FILEROUTING_FIREFOX", "firefox-esr", "firefox")
        ?? throw new InvalidOperationException("Firefox is not on the PATH. Run 'dotnet build/test.cs', or set FILEROUTING_FIREFOX.");

    /// <summary>Debian keeps the server's programs off the PATH.</summary>
    public static string PostgresFolder =>
        Path.GetDirectoryName(
            Find("FILEROUTING_INITDB", "initdb")
                ?? (
                    Directory.Exists("/usr/lib/postgresql")
                        ? Directory.GetFiles("/usr/lib/postgresql", "initdb", SearchOption.AllDirectories).Max()
                        : null
                )
        )
        ?? throw new InvalidOperationException(
            "PostgreSQL's initdb is not on the PATH. Run 'dotnet build/test.cs', or set FILEROUTING_INITDB."
        );

    /// <summary>One Chromium for all tests. Each takes a context of its own.</summary>
    public static Task<IBrowser> BrowserAsync() => SharedBrowser.Value;

    private static string Find(string setting, params string[] names) =>
        Environment.GetEnvironmentVariable(setting) is { Length: > 0 } path
            ? path
            : Environment
                .GetEnvironmentVariable("PATH")
                .Split(Path.PathSeparator)
                .SelectMany(folder => names.Select(name => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)))
                .FirstOrDefault(File.Exists);

    /// <summary>The headless shell opens a tab in a quarter of the time. With none on the PATH, Playwright uses the one that it has downloaded.</summary>
    private static async Task<IBrowser> LaunchAsync() =>
        await (await Playwright.CreateAsync()).Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Find(
                    "FILEROUTING_CHROMIUM",
                    "chromium-headless-shell",
                    "chromium",
                    "chromium-browser",
                    "google-chrome",
                    "chrome"
                ),
                Args = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
            }
        );
}
