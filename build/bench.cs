// Measures FileRouting beside its peers: dotnet build/bench.cs [--quick] [row ...]. See docs/performance.md.
#:property PublishAot=false

using System.Diagnostics;

var project = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "..", "tests", "FileRouting.Benchmarks");
using var run = Process.Start("dotnet", ["run", "--project", project, "--configuration", "Release", "--", "bench", .. args]);
run.WaitForExit();
return run.ExitCode;
