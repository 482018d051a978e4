#:property PublishAot=false
#:property Nullable=enable

// Sets up what the tests need, runs them all, and ends with the count. Arguments go to 'dotnet test', as in --filter.
// With --quick it sets up nothing, and leaves out the integration tests and those with [Trait("Speed", "Slow")].
using System.Diagnostics;
using System.Globalization;
using System.Xml.Linq;

var root = Path.GetDirectoryName((string)AppContext.GetData("EntryPointFileDirectoryPath")!)!;
var results = Path.Combine(root, "artifacts", "test-results");
if (Directory.Exists(results))
{
    Directory.Delete(results, recursive: true);
}

var quick = args.Contains("--quick");
var quickProjects = Directory
    .GetDirectories(Path.Combine(root, "tests"), "*Tests")
    .Where(folder => Path.GetFileName(folder) != "FileRouting.IntegrationTests")
    .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"));
string[] projects = quick ? [.. quickProjects.Order()] : ["FileRouting.Templates.slnx"];
if (!projects.All(project => Run("dotnet", "build", project)))
{
    return 1;
}

if (!quick && !(ProvideChromium() && ProvideFirefox() && ProvideRedis() && ProvidePostgres() && ProvideLinker() && ProvideNextRuntime()))
{
    return 1;
}

// One project at a time: each already keeps the machine busy.
var options = quick ? WithoutSlowTests([.. args.Where(argument => argument != "--quick")]) : args;

var succeeded = true;
foreach (var project in projects)
{
    succeeded &= Test(project, options);
}

if (args.Length == 0)
{
    // The code that .NET 10 generates for validation does not load on .NET 11.
    succeeded &= TestOnNextRuntime("FileRouting.ServerTests", "--filter", "FullyQualifiedName!~Bodies_and_queries_are_validated");
    succeeded &= TestOnNextRuntime("FileRouting.RuntimeTests");
    succeeded &= TestOnNextRuntime("FileRouting.UnitTests", "--filter", "FrameworkRelianceTests");

    // These tests stay on .NET 10, and build their apps for .NET 11.
    succeeded &= Test(
        Path.Combine("tests", "FileRouting.IntegrationTests"),
        ["--filter", "AlsoOn=net11.0", "-e", "FILEROUTING_FRAMEWORK=net11.0"]
    );
}

var reports = (Directory.Exists(results) ? Directory.GetFiles(results, "*.trx") : []).Select(XDocument.Load).ToList();
PrintSlowestClasses();
var counters = Elements("Counters").ToList();
int passed = Count("passed"),
    failed = Count("total") - passed;
Console.WriteLine($"{passed} passed, {failed} failed");
return succeeded && passed > 0 && failed == 0 ? 0 : 1;

bool Test(string project, string[] options)
{
    // A test that never ends stops the run and is named.
    string[] watchForHangs = ["--blame-hang-timeout", "8m", "--blame-hang-dump-type", "none"];
    return Run(
        "dotnet",
        ["test", project, "--no-build", "-m:1", "--logger", "trx", "--results-directory", results, .. watchForHangs, .. options]
    );
}

// The same assemblies run on a host that has only .NET 11.
bool TestOnNextRuntime(string name, params string[] options)
{
    var host = Path.Combine(root, "artifacts", "dotnet11", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
    return Test(
        Path.Combine("tests", name),
        [.. options, "-e", "DOTNET_ROLL_FORWARD=Major", "--", "RunConfiguration.DotNetHostPath=" + host]
    );
}

IEnumerable<XElement> Elements(string name) =>
    reports.SelectMany(report => report.Descendants().Where(element => element.Name.LocalName == name));

void PrintSlowestClasses()
{
    var classes =
        from result in Elements("UnitTestResult")
        let method = result.Attribute("testName")!.Value.Split('(')[0]
        let duration = TimeSpan.Parse(result.Attribute("duration")?.Value ?? "0", CultureInfo.InvariantCulture)
        group duration.TotalSeconds by Path.GetFileNameWithoutExtension(method) into times
        orderby times.Sum() descending
        select $"{times.Sum(), 6:0} s  {times.Key}";
    Console.WriteLine("The slowest classes:");
    classes.Take(10).ToList().ForEach(Console.WriteLine);
}

int Count(string name) => counters.Sum(element => int.Parse(element.Attribute(name)!.Value, CultureInfo.InvariantCulture));

// 'dotnet test' takes one filter, so one that the caller gave is joined to ours.
static string[] WithoutSlowTests(string[] options)
{
    const string NotSlow = "Speed!=Slow";
    var filter = Array.IndexOf(options, "--filter") + 1;
    if (filter == 0 || filter == options.Length)
    {
        return [.. options, "--filter", NotSlow];
    }

    options[filter] = $"({options[filter]})&{NotSlow}";
    return options;
}

bool ProvideChromium() =>
    IsSet("FILEROUTING_CHROMIUM")
    || OnPath("chromium-headless-shell")
    || (Apt("chromium-headless-shell") && OnPath("chromium-headless-shell"))
    || OnPath("chromium", "chromium-browser", "google-chrome", "chrome")
    || (Apt("chromium") && OnPath("chromium"))
    || PlaywrightChromium()
    || Missing("Chromium", "FILEROUTING_CHROMIUM");

bool ProvideFirefox() =>
    IsSet("FILEROUTING_FIREFOX")
    || OnPath("firefox-esr", "firefox")
    || Apt("firefox-esr")
    || (OnPath("brew") && Run("brew", "install", "--cask", "firefox"))
    || Missing("Firefox", "FILEROUTING_FIREFOX");

bool ProvideRedis() =>
    IsSet("FILEROUTING_REDIS")
    || OnPath("redis-server")
    || Apt("redis-server")
    || (OnPath("brew") && Run("brew", "install", "redis"))
    || Missing("redis-server (on Windows, Memurai or another build of Redis)", "FILEROUTING_REDIS");

// Debian keeps the server's programs off the PATH.
bool ProvidePostgres() =>
    IsSet("FILEROUTING_INITDB")
    || OnPath("initdb")
    || (
        Directory.Exists("/usr/lib/postgresql")
        && Directory.GetFiles("/usr/lib/postgresql", "initdb", SearchOption.AllDirectories).Length > 0
    )
    || Apt("postgresql")
    || (OnPath("brew") && Run("brew", "install", "postgresql"))
    || Missing("PostgreSQL's initdb", "FILEROUTING_INITDB");

// Native AOT links with the system's C toolchain. Windows and macOS have theirs from Visual Studio and Xcode.
bool ProvideLinker() => !OperatingSystem.IsLinux() || OnPath("clang", "gcc") || Apt("clang") || Missing("clang", "PATH");

bool ProvideNextRuntime() =>
    Run("dotnet", "msbuild", Path.Combine("tests", "NextRuntime", "NextRuntime.proj"), "-restore", "-t:LayOut", "-v:q");

bool PlaywrightChromium()
{
    var driver = Path.Combine(root, "tests", "FileRouting.IntegrationTests", "bin", "Debug", "net10.0", ".playwright");
    var node = Directory
        .EnumerateFiles(Path.Combine(driver, "node"), OperatingSystem.IsWindows() ? "node.exe" : "node", SearchOption.AllDirectories)
        .FirstOrDefault();
    return node is not null && Run(node, Path.Combine(driver, "package", "cli.js"), "install", "chromium");
}

bool Apt(string package) => OnPath("apt-get") && AsRoot("apt-get", "update") && AsRoot("apt-get", "install", "-y", package);

bool AsRoot(params string[] command) =>
    Environment.IsPrivilegedProcess ? Run(command[0], command[1..]) : OnPath("sudo") && Run("sudo", command);

bool Run(string program, params string[] arguments)
{
    Console.WriteLine($"> {program} {string.Join(' ', arguments)}");
    using var process = Process.Start(
        new ProcessStartInfo(program, arguments) { WorkingDirectory = root, Environment = { ["DiffEngine_Disabled"] = "true" } }
    )!;
    process.WaitForExit();
    return process.ExitCode == 0;
}

static bool IsSet(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 };

static bool OnPath(params string[] names) =>
    (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => names.Any(name => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))));

static bool Missing(string what, string setting)
{
    Console.Error.WriteLine($"The tests need {what}, which could not be installed. Install it and put it on the PATH, or set {setting}.");
    return false;
}
