namespace FileRouting.Compiler.Locking;

internal enum LockMode
{
    /// <summary>A loss is an error, and any other difference is written to the lock.</summary>
    Update,

    /// <summary><c>FileRoutingLockedMode</c>: any difference is an error.</summary>
    Locked,

    /// <summary>In an IDE and under <c>dotnet watch</c>: a loss is a warning, and nothing is written.</summary>
    Warn,

    /// <summary><c>-t:LockRoutes</c>: the lock is written, whatever it said before.</summary>
    Rewrite,
}

/// <summary>Holds a tree to its <c>routes.lock</c>.</summary>
internal static class RouteLock
{
    /// <summary>Returns the text that the lock should now have, or null to leave it alone.</summary>
    /// <param name="tree">One with an error is not judged, since its broken files would seem to be gone.</param>
    /// <param name="text">That of the lock. Null when the project has none.</param>
    /// <param name="mode">What a difference leads to.</param>
    /// <param name="diagnostics">Gets FR1015.</param>
    public static string? Apply(CompiledTree tree, string? text, LockMode mode, DiagnosticBag diagnostics)
    {
        if ((text is null && mode is LockMode.Update or LockMode.Warn) || tree.Diagnostics.Any(diagnostic => diagnostic.IsError))
        {
            return null;
        }

        var entries = new TreeEntries(tree.Model);
        var wanted = LockFormat.Write(entries.Listed);
        if (wanted == text || mode == LockMode.Rewrite)
        {
            return wanted == text ? null : wanted;
        }

        var found = new DiagnosticBag();
        var hasChanged = Compare(entries, wanted, text, mode, found);
        if (mode == LockMode.Warn)
        {
            diagnostics.AddAsWarnings(found);
            return null;
        }

        diagnostics.AddRange(found);
        return hasChanged && mode == LockMode.Update && found.All.Count == 0 ? wanted : null;
    }

    /// <summary>The order of the lines and the spaces around them do not count, since a merge may have changed those.</summary>
    private static bool Compare(TreeEntries entries, string wanted, string? text, LockMode mode, DiagnosticBag diagnostics)
    {
        if (text is null)
        {
            if (entries.Listed.Count > 0)
            {
                diagnostics.LockIsOutOfDate(SourceLocation.ProjectFile, "is missing");
            }

            return false;
        }

        if (LockFormat.Read(text, diagnostics) is not { } locked || LockFormat.Write(locked) == wanted)
        {
            return false;
        }

        new LockComparer(locked, entries, diagnostics).ReportLosses();
        if (mode == LockMode.Locked && diagnostics.All.Count == 0)
        {
            var lines = new HashSet<string>(locked.Select(entry => entry.Line));
            var added = entries.Listed.Find(entry => !lines.Contains(entry.Line));
            lines.ExceptWith(entries.Listed.Select(entry => entry.Line));
            var entry = added ?? locked.First(old => lines.Contains(old.Line));
            diagnostics.LockIsOutOfDate(entry.Location, added is null ? $"still has '{entry.Line}'" : $"lacks '{entry.Line}'");
        }

        return true;
    }
}
