#:property PublishAot=false
#:property Nullable=enable

// Fails when a library's public API would break an app that was built on a release: dotnet build/validate.cs [commit].
using System.Diagnostics;
using System.IO.Compression;

const string LastRelease = "a510fd2";
string[] libraries = ["FileRouting", "FileRouting.Server"];

var root = Path.GetDirectoryName((string)AppContext.GetData("EntryPointFileDirectoryPath")!)!;
var work = Directory.CreateTempSubdirectory("filerouting-validate-").FullName;
var (archive, release, packages) = (Path.Combine(work, "release.zip"), Path.Combine(work, "release"), Path.Combine(work, "packages"));
try
{
    if (!Run(root, "git", "archive", "-o", archive, args is [var commit] ? commit : LastRelease))
    {
        return 1;
    }

    ZipFile.ExtractToDirectory(archive, release);
    var isCompatible =
        libraries.All(library => Pack(release, library, "-p:MinVerVersionOverride=0.0.1"))
        && libraries.All(library => Pack(root, library, "-p:ReleasedPackages=" + packages));
    return isCompatible ? 0 : 1;
}
finally
{
    Directory.Delete(work, recursive: true);
}

bool Pack(string folder, string library, string option) =>
    Run(folder, "dotnet", "pack", Path.Combine("src", library), "-o", packages, "--disable-build-servers", option);

static bool Run(string folder, string program, params string[] arguments)
{
    using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder })!;
    process.WaitForExit();
    return process.ExitCode == 0;
}
