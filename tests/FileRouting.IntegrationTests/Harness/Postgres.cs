namespace FileRouting.IntegrationTests.Harness;

/// <summary>A PostgreSQL server of the test's own, on loopback.</summary>
public sealed class Postgres(string folder, int port) : IAsyncDisposable
{
    public string ConnectionString => $"Host=127.0.0.1;Port={port};Username=test;Database=postgres";

    public static async Task<Postgres> StartAsync()
    {
        var (folder, port) = (Path.Combine(Path.GetTempPath(), "filerouting-postgres-" + Guid.NewGuid().ToString("N")), Site.FreePort());
        await RunAsync(
            "initdb",
            "-D",
            folder,
            "-U",
            "test",
            "-A",
            "trust",
            "-E",
            "UTF8",
            "--no-locale",
            "--locale-provider=icu",
            "--icu-locale=und",
            "--no-sync"
        );
        await RunAsync(
            "pg_ctl",
            "-D",
            folder,
            "-l",
            Path.Combine(folder, "log"),
            "-o",
            $"-h 127.0.0.1 -p {port} -c unix_socket_directories= -F",
            "-w",
            "start"
        );
        return new Postgres(folder, port);
    }

    public async ValueTask DisposeAsync()
    {
        await RunAsync("pg_ctl", "-D", folder, "-m", "immediate", "-w", "stop");
        Directory.Delete(folder, recursive: true);
    }

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private static async Task RunAsync(string name, params string[] arguments)
    {
        var program = Path.Combine(Tools.PostgresFolder, name);
        using var command =
            Environment.IsPrivilegedProcess && OperatingSystem.IsLinux()
                ? new Command("setpriv", ["--reuid=65534", "--regid=65534", "--clear-groups", program, .. arguments], Path.GetTempPath())
                : new Command(program, arguments, Path.GetTempPath());
        await command.FinishAsync();
    }
}
