namespace FileRouting.Compiler.Locking;

/// <summary>Reports each URL of a lock that has gone, and each URL or action that less stands before than the lock says.</summary>
internal sealed class LockComparer(List<LockEntry> locked, TreeEntries tree, DiagnosticBag diagnostics)
{
    private readonly HashSet<string> lockedLines = [.. locked.Select(entry => entry.Line)];
    private readonly HashSet<string> lockedGuardFiles = GuardFilesOf(locked);
    private readonly HashSet<string> currentGuardFiles = GuardFilesOf(tree.Listed);

    /// <summary>One file may have many URLs, and is told of each loss once.</summary>
    private readonly HashSet<(string File, string Loss)> reported = [];

    private LockedUrls Urls => field ??= new(tree.Listed.Concat(tree.Unlisted));

    /// <summary>The actions that the lock does not have as they are now, by the type of their input and by their URL and name.</summary>
    private ILookup<string, LockEntry> ChangedActions =>
        field ??= (
            from entry in tree.Listed
            where entry.IsAction && !lockedLines.Contains(entry.Line)
            from key in KeysOf(entry)
            select (key, entry)
        ).ToLookup(each => each.key, each => each.entry);

    public void ReportLosses()
    {
        var currentLines = new HashSet<string>(tree.Listed.Select(entry => entry.Line));
        foreach (var old in locked.Where(entry => !currentLines.Contains(entry.Line)))
        {
            if (old.IsAction)
            {
                // An action that has gone is no loss, since only the app's own pages call it.
                var successors = KeysOf(old).Select(key => ChangedActions[key]).FirstOrDefault(found => found.Any()) ?? [];
                foreach (var action in successors)
                {
                    Compare(old, action, $"The {action.Use} of {action.Url}");
                }
            }
            else
            {
                CompareUrl(old);
            }
        }
    }

    private static HashSet<string> GuardFilesOf(List<LockEntry> entries) =>
        [.. entries.SelectMany(entry => entry.Protection.Guards).Select(guard => guard.Path)];

    /// <summary>The surest sign first: the same URL and input, then the same URL and name, then the same input at any URL.</summary>
    private static string[] KeysOf(LockEntry action)
    {
        var url = LockedUrls.WithoutNames(action.Url, keepTypes: true);
        var open = Math.Max(action.Use.IndexOf('('), 0);
        return [url + action.Use[open..], $"{url} {action.Use[..open]}", action.Use[open..]];
    }

    private void CompareUrl(LockEntry old)
    {
        foreach (var method in old.Methods)
        {
            foreach (var shape in LockedUrls.ShapesOf(old.Url))
            {
                var name = method is "GET" or LockEntry.Folder ? shape : $"{method} {shape}";
                if (Urls.Find(method, shape) is { } current)
                {
                    Compare(old, current, name);
                }
                else if (old.Use == LockEntry.Folder)
                {
                    diagnostics.LostProtection(old.Location, name, "has lost its guard, which may cover the pages of a mounted project");
                }
                else if (old.Use != LockEntry.LinkedFile)
                {
                    diagnostics.LostUrl(old.Location, name);
                }
            }
        }
    }

    private void Compare(LockEntry old, LockEntry current, string name)
    {
        if (LossBetween(old.Protection, current.Protection) is { } loss && reported.Add((current.Location.File, loss)))
        {
            diagnostics.LostProtection(current.Location, name, loss);
        }
    }

    private string? LossBetween(Protection old, Protection current)
    {
        foreach (var guard in old.Guards)
        {
            switch (SuccessorOf(guard, old, current))
            {
                case null:
                    return $"has lost the guard {guard.Class} in {guard.Path}";
                case { HasCheck: false } successor when guard.HasCheck:
                    return $"has lost the Check of {successor.Class} in {successor.Path}";
            }
        }

        var gained = current.Attributes.Except(old.Attributes).ToList();
        if (old.Attributes.Except(current.Attributes).FirstOrDefault(attribute => attribute != ProtectionReader.AllowAnonymous) is { } lost)
        {
            return gained.Find(attribute => attribute.Split('(', ']')[0] == lost.Split('(', ']')[0]) is { } changed
                ? $"had {lost}, and now has {changed}"
                : $"has lost {lost}";
        }

        return gained.Contains(ProtectionReader.AllowAnonymous) ? $"has gained {ProtectionReader.AllowAnonymous}"
            : old.Groups.Except(current.Groups).FirstOrDefault() is { } group
                ? $"has left {group}, where the app that mounts this project may have a guard"
            : null;
    }

    /// <summary>
    /// The same class in the same file, a class that has been renamed in that file, or the same class in a file that has moved. Many
    /// guards may have one name, so a file has moved only when its old path is gone and the lock does not know its new one.
    /// </summary>
    private LockedGuard? SuccessorOf(LockedGuard guard, Protection old, Protection current) =>
        current.Guards.FirstOrDefault(other => other.Path == guard.Path && other.Class == guard.Class)
        ?? current.Guards.FirstOrDefault(other => other.Path == guard.Path && !old.Guards.Any(known => known.Class == other.Class))
        ?? current.Guards.FirstOrDefault(other =>
            other.Class == guard.Class && !currentGuardFiles.Contains(guard.Path) && !lockedGuardFiles.Contains(other.Path)
        );
}
