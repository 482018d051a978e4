using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool;

/// <summary>Plans a command for an app, whose paths start from a folder.</summary>
internal delegate ChangePlan Planner(App app, string root, Action<string> progress);

/// <summary>What both commands do around their plan: find the app, show or write the changes, and say how it went.</summary>
/// <param name="output">Takes the diff and the summary.</param>
/// <param name="error">Takes the progress and the failures.</param>
internal sealed class CommandRunner(TextWriter output, TextWriter error)
{
    private const int Failed = 1;

    /// <summary>Returns the exit code.</summary>
    public int Run(Planner planner, string path, bool dryRun, CancellationToken cancellation)
    {
        Transaction? transaction = null;
        try
        {
            var project = ProjectFinder.Find(path);
            var root = project.DirectoryName!;
            transaction = new Transaction(root);
            Recover(transaction, project, dryRun);

            error.WriteLine($"Reading {project.FullName}");
            var plan = planner(App.Open(new Snapshot(new DiskFiles(root)), project.Name), root, step =>
            {
                cancellation.ThrowIfCancellationRequested();
                error.WriteLine(step);
            });
            Finish(plan, transaction, dryRun, cancellation);
            return 0;
        }
        catch (ManualStepException refusal)
        {
            error.WriteLine("Nothing was changed. Do this by hand, and run the command again:");
            refusal.Steps.ToList().ForEach(step => error.WriteLine("  " + step));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            error.WriteLine(failure.Message);
            error.WriteLine(
                transaction?.WasInterrupted == true
                    ? "Run the command again, which first undoes what is unfinished."
                    : "Nothing was changed."
            );
        }

        return Failed;
    }

    private void Recover(Transaction transaction, FileInfo project, bool dryRun)
    {
        if (!transaction.WasInterrupted)
        {
            return;
        }

        if (dryRun)
        {
            throw new ManualStepException(
                project.Name,
                "An earlier run was interrupted. Leave out --dry-run, and that run is undone first."
            );
        }

        transaction.Recover();
        error.WriteLine("An earlier run was interrupted, and has been undone.");
    }

    private void Finish(ChangePlan plan, Transaction transaction, bool dryRun, CancellationToken cancellation)
    {
        var changes = plan.Result.Changes();
        if (dryRun)
        {
            DiffWriter.Write(plan.Result, output);
        }
        else if (changes.Count > 0)
        {
            transaction.Commit(
                changes,
                change => error.WriteLine($"{(change.After is null ? "Removed" : "Wrote")} {change.Path}"),
                cancellation
            );
        }

        output.WriteLine();
        plan.Summary.ToList().ForEach(output.WriteLine);
        var count = changes.Count == 1 ? "1 file" : $"{changes.Count} files";
        output.WriteLine(
            (changes.Count, dryRun) switch
            {
                (0, _) => "There is nothing to change.",
                (_, true) => $"That would change {count}. This was a dry run, and changed none.",
                _ => $"Changed {count}.",
            }
        );
    }
}
