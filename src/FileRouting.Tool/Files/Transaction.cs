using System.Text.Json;

namespace FileRouting.Tool.Files;

/// <summary>
/// Writes all of a plan or none of it. A journal with each file's old and new bytes goes to disk first, and each file is then
/// replaced by a rename. So a run that could not undo its own work, as after a power cut, is undone by the next.
/// </summary>
/// <param name="root">The folder that the paths are relative to, which is a project's.</param>
internal sealed class Transaction(string root)
{
    private const string Folder = "obj/filerouting-undo";
    private const string JournalFile = Folder + "/journal.json";

    public bool WasInterrupted => File.Exists(Full(JournalFile));

    /// <param name="changes">What to write.</param>
    /// <param name="onWritten">Called after each file.</param>
    /// <param name="cancellation">Undoes what has been written.</param>
    /// <exception cref="ManualStepException">A file is read-only, or is not as the plan found it.</exception>
    public void Commit(IReadOnlyList<FileChange> changes, Action<FileChange> onWritten, CancellationToken cancellation)
    {
        if (changes.Select(WhyNotWritable).OfType<string>().ToList() is [_, ..] steps)
        {
            throw new ManualStepException(steps);
        }

        var journal = new Journal(changes, [.. changes.SelectMany(change => FoldersAbove(change.Path)).Distinct().Where(IsMissing)]);
        Exclusively(() =>
        {
            Put(JournalFile, JsonSerializer.SerializeToUtf8Bytes(journal), overwrite: false);
            try
            {
                // A moved file is at its new path before it leaves the old one.
                foreach (var change in changes.OrderBy(change => change.After is null))
                {
                    cancellation.ThrowIfCancellationRequested();
                    Put(change.Path, change.After, overwrite: change.Before is not null);
                    onWritten(change);
                }
            }
            catch
            {
                Undo(journal);
                throw;
            }

            File.Delete(Full(JournalFile));
            RemoveEmpty(changes.Where(change => change.After is null).SelectMany(change => FoldersAbove(change.Path)));
        });
    }

    /// <summary>Puts back the files of a run that was interrupted.</summary>
    /// <exception cref="ManualStepException">One of them has been edited since, and that work would be lost.</exception>
    public void Recover() =>
        Exclusively(() =>
        {
            const string Accept = $"To keep the files as they are now, delete {Folder}.";
            var journal = ReadJournal()
                ?? throw new ManualStepException(JournalFile, $"An interrupted run left it, and it is damaged. {Accept}");
            if (journal.Changes.FirstOrDefault(change => !Has(change.Path, change.Before) && !Has(change.Path, change.After)) is { } edited)
            {
                throw new ManualStepException(
                    edited.Path,
                    $"It was edited after a run was interrupted, so that run cannot be undone. {Accept}"
                );
            }

            Undo(journal);
        });

    private static IEnumerable<string> FoldersAbove(string path) =>
        Enumerable
            .Range(0, path.Length)
            .Where(at => path[at] == '/')
            .Select(at => path[..at])
            .Where(folder => !folder.EndsWith("..", StringComparison.Ordinal));

    private Journal? ReadJournal()
    {
        try
        {
            return
                JsonSerializer.Deserialize<Journal>(File.ReadAllBytes(Full(JournalFile)))
                    is { Changes: not null, NewFolders: not null } read
                ? read
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string Full(string path) => Path.GetFullPath(Path.Combine(root, path));

    private bool IsMissing(string folder) => !Directory.Exists(Full(folder));

    private bool Has(string path, byte[]? bytes) =>
        Snapshot.SameContent(File.Exists(Full(path)) ? File.ReadAllBytes(Full(path)) : null, bytes);

    private string? WhyNotWritable(FileChange change)
    {
        var file = new FileInfo(Full(change.Path));
        if (!Has(change.Path, change.Before))
        {
            return $"{change.Path}: Another program changed it while this command ran. Run the command again.";
        }

        if (file.LinkTarget is not null)
        {
            return $"{change.Path}: It is a link, and its target may be shared. Put a copy of the file in its place.";
        }

        return file is { Exists: true, IsReadOnly: true } ? $"{change.Path}: It is read-only. Make it writable, or check it out." : null;
    }

    /// <summary>A second run at the same time fails to take the lock, and so cannot take this run's journal for an interrupted one.</summary>
    private void Exclusively(Action work)
    {
        string[] ownFolders = [.. FoldersAbove(JournalFile).Where(IsMissing), Folder];
        Directory.CreateDirectory(Full(Folder));
        try
        {
            using var held = new FileStream(
                Full(Folder + "/lock"),
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None,
                1,
                FileOptions.DeleteOnClose
            );
            work();
        }
        finally
        {
            RemoveEmpty(ownFolders);
        }
    }

    private void Undo(Journal journal)
    {
        foreach (var change in journal.Changes.Where(change => Has(change.Path, change.After)).OrderBy(change => change.Before is null))
        {
            Put(change.Path, change.Before, overwrite: true);
        }

        RemoveEmpty(journal.NewFolders);
        File.Delete(Full(JournalFile));
    }

    private void Put(string path, byte[]? bytes, bool overwrite)
    {
        var (target, staged) = (Full(path), Full(Folder + "/staged"));
        if (bytes is null)
        {
            File.Delete(target);
            return;
        }

        try
        {
            using (var stream = File.Create(staged))
            {
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(staged, File.GetUnixFileMode(target));
            }

            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Move(staged, target, overwrite);
        }
        finally
        {
            File.Delete(staged);
        }
    }

    private void RemoveEmpty(IEnumerable<string> folders)
    {
        foreach (
            var folder in folders.Distinct().OrderByDescending(folder => folder.Length).Select(folder => new DirectoryInfo(Full(folder)))
        )
        {
            try
            {
                if (folder is { Exists: true, LinkTarget: null } && !folder.EnumerateFileSystemInfos().Any())
                {
                    folder.Delete();
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Windows keeps a folder that a shell is in. An empty one does no harm.
            }
        }
    }

    private sealed record Journal(IReadOnlyList<FileChange> Changes, IReadOnlyList<string> NewFolders);
}
