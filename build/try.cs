#:property PublishAot=false
#:property RunAnalyzers=false

// Packs this checkout, creates an app from the pack in artifacts/try, and serves it.
//   dotnet build/try.cs          builds the app and runs it
//   dotnet build/try.cs watch    runs it under dotnet watch, so that a new file is live at once
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

if (args is not ([] or ["watch"]))
{
    Console.Error.WriteLine("Usage: dotnet build/try.cs [watch]");
    return 2;
}

var repository = Path.GetFullPath(Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, ".."));
var sandbox = Path.Combine(repository, "artifacts", "try");
var app = Path.Combine(sandbox, "MyApp");
var packs = Path.Combine(sandbox, "pack");
var hive = Path.Combine(sandbox, "hive");
var urls = Environment.GetEnvironmentVariable("ASPNETCORE_URLS") is { Length: > 0 } given ? given : $"http://localhost:{FreePort(5080)}";

using var stopping = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);

try
{
    // NuGet never refreshes a version that it has cached, so the version follows the sources.
    var version = $"0.1.0-try.h{HashSources()}";
    var pack = Path.Combine(packs, $"FileRouting.Templates.{version}.nupkg");
    Console.WriteLine($"[1/4] Packing FileRouting {version}");
    if (!File.Exists(pack))
    {
        Delete(packs);

        // A first look needs no analyzers, optimizer or precompiled copies. The projects build in a chain, so a second node would only wait.
        string[] quickly = ["-c", "Debug", "-m:1", "-p:RunAnalyzers=false", "-p:PrecompileTask=false"];
        await Dotnet(repository, ["pack", "FileRouting.Templates.csproj", "-o", packs, $"-p:MinVerVersionOverride={version}", .. quickly]);
    }

    var isNew = !File.Exists(Path.Combine(app, "MyApp.csproj"));
    Console.WriteLine(isNew ? $"[2/4] Creating {app}" : $"[2/4] Keeping your files in {app}. Delete that folder for a fresh app.");
    FenceOffRepository();
    Delete(hive);
    await Dotnet(sandbox, "new", "install", pack, "--debug:custom-hive", hive);
    Delete(Path.Combine(app, "local-packages"));
    string[] template = isNew ? ["filerouted-app", "--no-restore"] : ["filerouted-packages"];
    await Dotnet(sandbox, ["new", .. template, "-o", app, "--debug:custom-hive", hive]);

    Console.WriteLine("[3/4] Building the app");
    await Dotnet(app, "build", "-p:RunAnalyzers=false");

    Console.WriteLine($"[4/4] Serving {urls}. Ctrl+C stops it.");
    Console.WriteLine(
        $"      Add a file to {Path.Combine(app, "Pages")}{(args is [] ? " and run this again, or run 'dotnet build/try.cs watch' to see it at once." : ".")}"
    );

    // 'dotnet run' would first evaluate the project again, to find this file.
    var built = Path.Combine(app, "bin", "Debug", "net10.0", "MyApp.dll");
    var server = new ProcessStartInfo("dotnet", args is [] ? [built] : ["watch", "--non-interactive", "--no-launch-profile"])
    {
        WorkingDirectory = app,
    };
    server.Environment["ASPNETCORE_URLS"] = urls;
    server.Environment.TryAdd("ASPNETCORE_ENVIRONMENT", "Development");
    using var process = Process.Start(server)!;
    return await Finish(process);
}
catch (OperationCanceledException)
{
    return 0;
}
catch (Exception error) when (error is InvalidOperationException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    stopping.Cancel();
}

// A step says nothing but its time, unless it fails.
async Task Dotnet(string folder, params string[] arguments)
{
    var clock = Stopwatch.StartNew();
    var start = new ProcessStartInfo("dotnet", arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };

    // A build node that lives on would hold the pipes open.
    start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
    using var process = Process.Start(start)!;
    var output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    if (await Finish(process) != 0)
    {
        throw new InvalidOperationException($"{string.Concat(await output)}'dotnet {string.Join(' ', arguments)}' failed in {folder}.");
    }

    if (arguments[0] != "new")
    {
        Console.WriteLine($"      done in {clock.Elapsed.TotalSeconds:0} s");
    }
}

async Task<int> Finish(Process process)
{
    try
    {
        await process.WaitForExitAsync(stopping.Token);
        stopping.Token.ThrowIfCancellationRequested();
        return process.ExitCode;
    }
    finally
    {
        process.Kill(entireProcessTree: true);
    }
}

// MSBuild and the compiler look upward for these files, and the app must build as it would anywhere else.
void FenceOffRepository()
{
    Directory.CreateDirectory(sandbox);
    foreach (var name in (string[])["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props", ".editorconfig"])
    {
        if (Path.Combine(sandbox, name) is var path && !File.Exists(path))
        {
            File.WriteAllText(path, name == ".editorconfig" ? "root = true\n" : "<Project />\n");
        }
    }
}

string HashSources()
{
    using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    var files = ((string[])["src", "build", "templates"])
        .SelectMany(name => Sources(Path.Combine(repository, name)))
        .Concat(Directory.EnumerateFiles(repository, "*.props"))
        .Concat(Directory.EnumerateFiles(repository, "*.csproj"));
    foreach (var file in files.Order(StringComparer.Ordinal))
    {
        hash.AppendData(Encoding.UTF8.GetBytes(Path.GetRelativePath(repository, file)));
        hash.AppendData(File.ReadAllBytes(file));
    }

    return Convert.ToHexStringLower(hash.GetHashAndReset())[..10];
}

static IEnumerable<string> Sources(string folder) =>
    Directory
        .EnumerateFiles(folder)
        .Concat(
            Directory
                .EnumerateDirectories(folder)
                .Where(inner => Path.GetFileName(inner) is not ("bin" or "obj" or "node_modules"))
                .SelectMany(Sources)
        );

static void Delete(string folder)
{
    if (Directory.Exists(folder))
    {
        Directory.Delete(folder, recursive: true);
    }
}

static int FreePort(int wanted)
{
    try
    {
        using var listener = new TcpListener(IPAddress.Loopback, wanted);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
    catch (SocketException) when (wanted != 0)
    {
        return FreePort(0);
    }
}
