using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("FileRouting.IntegrationTests.Harness.CleanUpFramework", "FileRouting.IntegrationTests")]

namespace FileRouting.IntegrationTests.Harness;

/// <summary>
/// Deletes the apps after the last test, for which xUnit 2 has no fixture. It cannot wait for the process to exit: the apps are
/// gigabytes, and the test platform kills its host a moment after the run is reported.
/// </summary>
public sealed class CleanUpFramework(IMessageSink diagnostics) : XunitTestFramework(diagnostics)
{
    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class Executor(AssemblyName assemblyName, ISourceInformationProvider sources, IMessageSink diagnostics)
        : XunitTestFrameworkExecutor(assemblyName, sources, diagnostics)
    {
        protected override async void RunTestCases(
            IEnumerable<IXunitTestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions
        )
        {
            using var runner = new Runner(TestAssembly, testCases, DiagnosticMessageSink, executionMessageSink, executionOptions);
            await runner.RunAsync();
        }
    }

    private sealed class Runner(
        ITestAssembly assembly,
        IEnumerable<IXunitTestCase> testCases,
        IMessageSink diagnostics,
        IMessageSink results,
        ITestFrameworkExecutionOptions options
    ) : XunitTestAssemblyRunner(assembly, testCases, diagnostics, results, options)
    {
        protected override Task BeforeTestAssemblyFinishedAsync()
        {
            Workshop.CleanUp();
            return base.BeforeTestAssemblyFinishedAsync();
        }
    }
}
