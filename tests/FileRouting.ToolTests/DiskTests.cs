using FileRouting.Tool;
using FileRouting.Tool.Adoption;
using FileRouting.Tool.Migration;
using FileRouting.Tool.Projects;

namespace FileRouting.ToolTests;

public sealed class DiskTests : IDisposable
{
    private static readonly Planner Adopt = (app, root, progress) => Adopter.Plan(app, root, Sample.Bundle(), progress);
    private static readonly Planner Migrate = (app, _, progress) => Migrator.Plan(app, progress);

    private readonly Folder folder = Folder.Of(
        Sample
            .Server()
            .WithClient()
            .Page("Old/Item.razor", "/items/{id}", "<h1>Item</h1>\n")
            .With(Sample.Pages + "Old/Item.razor.css", "h1 { }")
    );

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_dry_run_prints_the_diff_and_changes_nothing()
    {
        var stock = folder.State();
        Assert.Contains("-app.MapRazorComponents<App>()", Run(Adopt, dryRun: true));
        Assert.Equal(stock, folder.State());

        Run(Adopt);
        var adopted = folder.State();
        var diff = Run(Migrate, dryRun: true);

        Assert.Contains("--- Components/Pages/Old/Item.razor\n+++ Components/Pages/Items/[id].razor\n", diff);
        Assert.Contains("\n-@page \"/items/{id}\"\n+@*\n+---\n+title: \"Item\"\n+---\n+*@\n <h1>Item</h1>", diff);
        Assert.Contains("rename to Components/Pages/Items/[id].razor.css", diff);
        Assert.Equal(adopted, folder.State());
    }

    [Theory]
    [InlineData(".")]
    [InlineData("..")]
    [InlineData("Demo.csproj")]
    [InlineData("../Demo.Client")]
    public void The_app_is_found_from_any_of_its_folders_and_nothing_is_left_behind(string path)
    {
        Run(Adopt, path: path);
        Run(Migrate, path: path);

        Assert.True(File.Exists(folder.PathOf(Sample.Pages + "Items/[id].razor.css")));
        Assert.False(Directory.Exists(folder.PathOf(Sample.Pages + "Old")) || Directory.Exists(folder.PathOf("obj")));
    }

    [Theory]
    [InlineData("Models", "There is no project here")]
    [InlineData("Missing", "no project and no folder")]
    public void A_path_with_no_app_is_an_error(string path, string message) =>
        Assert.Contains(message, Run(Adopt, path: path, fails: true));

    [Fact]
    public void A_read_only_file_leaves_the_project_as_it_was()
    {
        new FileInfo(folder.PathOf("Program.cs")).IsReadOnly = true;
        var before = folder.State();

        Assert.Contains("Program.cs: It is read-only", Run(Adopt, fails: true));
        Assert.Equal(before, folder.State());
    }

    [Fact]
    public void A_write_that_fails_undoes_those_before_it()
    {
        Directory.CreateDirectory(folder.PathOf("local-packages/nuget.config"));
        var before = folder.State();

        Assert.EndsWith("Nothing was changed.\n", Run(Adopt, fails: true));
        Assert.Equal(before, folder.State());
    }

    [Fact]
    public void A_file_that_is_saved_after_the_plan_is_not_overwritten()
    {
        var changes = Changes(Adopt);
        File.AppendAllText(folder.PathOf("Program.cs"), "// mine");
        var before = folder.State();

        Assert.Throws<ManualStepException>(() => new Transaction(folder.Project).Commit(changes, _ => { }, default));
        Assert.Equal(before, folder.State());
    }

    [Fact]
    public void A_run_that_is_cancelled_after_any_file_is_undone()
    {
        var (before, changes) = (folder.State(), Changes(Adopt));
        foreach (var last in changes.SkipLast(1))
        {
            using var cancellation = new CancellationTokenSource();
            var onWritten = (FileChange change) => (change == last ? cancellation : null)?.Cancel();

            Assert.Throws<OperationCanceledException>(() => new Transaction(folder.Project).Commit(changes, onWritten, cancellation.Token));
            Assert.Equal(before, folder.State());
        }
    }

    [Fact]
    public void A_run_that_is_killed_after_any_file_is_undone_by_the_next()
    {
        Run(Adopt);
        Directory.CreateDirectory(folder.PathOf("obj"));
        var before = folder.State();

        var copies = KilledAfterEachFile(Migrate);

        Assert.Equal(4, copies.Count);
        foreach (var copy in copies)
        {
            using (copy)
            {
                new Transaction(copy.Project).Recover();
                Assert.Equal(before, copy.State());
            }
        }
    }

    [Fact]
    public void An_edit_after_a_kill_is_not_lost_to_the_undo()
    {
        var copies = KilledAfterEachFile(Adopt);
        File.AppendAllText(copies[^1].PathOf("Program.cs"), "// mine");
        var before = copies[^1].State();

        Assert.Contains("Program.cs: It was edited after", Run(Adopt, path: copies[^1].Project, fails: true));
        Assert.Equal(before, copies[^1].State());
        Assert.Contains("has been undone", Run(Adopt, path: copies[0].Project));
        copies.ForEach(copy => copy.Dispose());
    }

    /// <summary>A copy of the disk after each write, which is what a kill at that moment would leave.</summary>
    private List<Folder> KilledAfterEachFile(Planner planner)
    {
        var copies = new List<Folder>();
        new Transaction(folder.Project).Commit(Changes(planner), _ => copies.Add(Copy()), default);
        return copies;

        Folder Copy()
        {
            var sample = new Sample();
            foreach (
                var file in Directory
                    .EnumerateFiles(folder.Top, "*", SearchOption.AllDirectories)
                    .Where(file => Path.GetFileName(file) != "lock")
            )
            {
                sample.Files[Path.GetRelativePath(folder.Project, file)] = File.ReadAllBytes(file);
            }

            return Folder.Of(sample);
        }
    }

    private List<FileChange> Changes(Planner planner) =>
        planner(App.Open(new Snapshot(new DiskFiles(folder.Project)), "Demo.csproj"), folder.Project, _ => { }).Result.Changes();

    private string Run(Planner planner, bool dryRun = false, string path = ".", bool fails = false)
    {
        using var output = new StringWriter();
        var code = new CommandRunner(output, output).Run(planner, folder.PathOf(path), dryRun, default);
        Assert.True(code == (fails ? 1 : 0), output.ToString());
        return output.ToString().ReplaceLineEndings("\n");
    }
}
