using FileRouting.Benchmarks;
using FileRouting.Benchmarks.Soak;

AppDomain.CurrentDomain.ProcessExit += (_, _) => Workshop.CleanUp();

return args switch
{
    ["bench", .. var rest] => await BenchCommand.RunAsync(rest),
    ["soak", .. var rest] => await SoakCommand.RunAsync(rest),
    _ => throw new ArgumentException("Run 'dotnet build/bench.cs' or 'dotnet build/soak.cs'."),
};
