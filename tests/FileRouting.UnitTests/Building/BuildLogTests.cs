using System.Collections;
using Microsoft.Build.Framework;

namespace FileRouting.UnitTests.Building;

public sealed class BuildLogTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("filerouting-unit-").FullName;

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Fact]
    public void MSBuild_gets_the_line_and_column_from_a_first_run_and_from_a_replayed_one()
    {
        Directory.CreateDirectory(Path.Combine(root, "Pages"));
        File.WriteAllText(Path.Combine(root, "Pages", "A.razor"), "<p></p>\n<a href=\"/gone\">a</a>\n  @page \"/{\"");
        string[] wanted = ["A.razor(3,3) FR1002", "A.razor(2,10) FR2001"];
        Assert.Equal(wanted, Build());

        var replay = new Generation(root, Path.Combine(root, "obj", "replay"), new Settings());
        replay.Run();
        Assert.Equal(
            wanted,
            replay.Run().Diagnostics.Select(diagnostic => $"{Path.GetFileName(diagnostic.Location.ToString())} {diagnostic.Code}")
        );
        Assert.Null(replay.Tree);
        Assert.Equal(wanted, Build());
    }

    [Theory]
    [InlineData("Pages", "")]
    [InlineData("Components/Pgaes", "FR2007")]
    public void A_pages_folder_may_be_missing_unless_it_is_set(string pagesDir, string codes)
    {
        var outcome = new Generation(root, Path.Combine(root, "obj"), new Settings { PagesDir = pagesDir }).Run();
        Assert.Equal(codes, string.Join(' ', outcome.Diagnostics.Select(diagnostic => diagnostic.Code)));
    }

    [Fact]
    public void An_edit_outside_the_tree_is_checked_again_and_another_project_is_not()
    {
        Directory.CreateDirectory(Path.Combine(root, "Samples"));
        File.WriteAllText(Path.Combine(root, "Samples", "Sample.csproj"), "");
        File.WriteAllText(Path.Combine(root, "Samples", "Menu.razor"), "<a href=\"/elsewhere\">a</a>");
        File.WriteAllText(Path.Combine(root, "Menu.razor"), "");
        var generation = new Generation(root, Path.Combine(root, "obj"), new Settings());
        Assert.Empty(generation.Run().Diagnostics);

        File.WriteAllText(Path.Combine(root, "Menu.razor"), "<a href=\"/gone\">a</a>");
        Assert.Equal("Menu.razor", Assert.Single(generation.Run().Diagnostics).File);
    }

    private List<string> Build()
    {
        var engine = new QuietEngine();
        var task = new GenerateRouteTree
        {
            BuildEngine = engine,
            ProjectFile = Path.Combine(root, "App.csproj"),
            OutputDir = "obj",
            HasServer = true,
            HasRazor = true,
        };
        Assert.False(task.Execute());
        return engine.Logged;
    }

    /// <summary>It wants no detailed messages, so the task is free to replay.</summary>
    private sealed class QuietEngine : EngineServices, IBuildEngine10
    {
        public List<string> Logged { get; } = [];

        public EngineServices EngineServices => this;

        public bool ContinueOnError => false;

        public int LineNumberOfTaskNode => 0;

        public int ColumnNumberOfTaskNode => 0;

        public string ProjectFileOfTaskNode => "";

        public bool IsRunningMultipleNodes => false;

        public bool AllowFailureWithoutError { get; set; }

        public override bool LogsMessagesOfImportance(MessageImportance importance) => false;

        public void LogErrorEvent(BuildErrorEventArgs e) =>
            Logged.Add($"{Path.GetFileName(e.File)}({e.LineNumber},{e.ColumnNumber}) {e.Code}");

        public void LogWarningEvent(BuildWarningEventArgs e) =>
            Logged.Add($"{Path.GetFileName(e.File)}({e.LineNumber},{e.ColumnNumber}) {e.Code}");

        public bool ShouldTreatWarningAsError(string warningCode) => false;

        public void LogMessageEvent(BuildMessageEventArgs e) => throw new NotSupportedException();

        public void LogCustomEvent(CustomBuildEventArgs e) => throw new NotSupportedException();

        public void LogTelemetry(string eventName, IDictionary<string, string> properties) => throw new NotSupportedException();

        public bool BuildProjectFile(
            string projectFileName,
            string[] targetNames,
            IDictionary globalProperties,
            IDictionary targetOutputs
        ) => throw new NotSupportedException();

        public bool BuildProjectFile(
            string projectFileName,
            string[] targetNames,
            IDictionary globalProperties,
            IDictionary targetOutputs,
            string toolsVersion
        ) => throw new NotSupportedException();

        public bool BuildProjectFilesInParallel(
            string[] projectFileNames,
            string[] targetNames,
            IDictionary[] globalProperties,
            IDictionary[] targetOutputsPerProject,
            string[] toolsVersion,
            bool useResultsCache,
            bool unloadProjectsOnCompletion
        ) => throw new NotSupportedException();

        public BuildEngineResult BuildProjectFilesInParallel(
            string[] projectFileNames,
            string[] targetNames,
            IDictionary[] globalProperties,
            IList<string>[] removeGlobalProperties,
            string[] toolsVersion,
            bool returnTargetOutputs
        ) => throw new NotSupportedException();

        public void Yield() => throw new NotSupportedException();

        public void Reacquire() => throw new NotSupportedException();

        public void RegisterTaskObject(object key, object obj, RegisteredTaskObjectLifetime lifetime, bool allowEarlyCollection) =>
            throw new NotSupportedException();

        public object GetRegisteredTaskObject(object key, RegisteredTaskObjectLifetime lifetime) => throw new NotSupportedException();

        public object UnregisterTaskObject(object key, RegisteredTaskObjectLifetime lifetime) => throw new NotSupportedException();

        public IReadOnlyDictionary<string, string> GetGlobalProperties() => throw new NotSupportedException();

        public int RequestCores(int requestedCores) => throw new NotSupportedException();

        public void ReleaseCores(int coresToRelease) => throw new NotSupportedException();
    }
}
