// Loads the app template on loopback, and checks every answer: dotnet build/soak.cs [minutes] [--rate N]. See docs/performance.md.
#:property PublishAot=false

using System.Diagnostics;

var project = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "..", "tests", "FileRouting.Benchmarks");
using var run = Process.Start("dotnet", ["run", "--project", project, "--configuration", "Release", "--", "soak", .. args]);
run.WaitForExit();
return run.ExitCode;
