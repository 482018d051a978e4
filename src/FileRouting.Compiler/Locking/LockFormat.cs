namespace FileRouting.Compiler.Locking;

/// <summary>
/// Reads and writes <c>routes.lock</c>. docs/access.md is its format. Nothing is aligned or counted, so that a change to one route
/// changes one line.
/// </summary>
internal static class LockFormat
{
    public const string FileName = "routes.lock";
    public const string Separator = " | ";
    public const string CheckSuffix = ".Check";

    private const string VersionPrefix = "version ";
    private const string VersionLine = VersionPrefix + "1";

    /// <summary>Hides what would end a field or a line. Texts are compared as they are written, so nothing undoes it.</summary>
    public static string Escape(string text) => text.Replace("|", "%7C").Replace("\r", "").Replace("\n", "%0A").Trim();

    public static string Write(IEnumerable<LockEntry> entries) =>
        string.Join("\n", entries.Select(entry => entry.Line).Distinct().OrderBy(line => line, StringComparer.Ordinal).Prepend(VersionLine))
        + "\n";

    /// <summary>Null when the text has a fault, which is reported.</summary>
    public static List<LockEntry>? Read(string text, DiagnosticBag diagnostics)
    {
        var lines = text.Split('\n')
            .Select((line, index) => (Text: line.Trim(), At: new SourceLocation(FileName, index + 1, 1)))
            .Where(line => line.Text.Length > 0)
            .ToList();
        if (lines.FindIndex(line => IsConflictMarker(line.Text)) is >= 0 and var conflict)
        {
            diagnostics.BadLock(
                lines[conflict].At,
                "It has the markers of a merge conflict. Keep the lines of both sides, and delete the markers"
            );
            return null;
        }

        var first = lines.FirstOrDefault().Text ?? "";
        if (first != VersionLine)
        {
            diagnostics.BadLock(
                new SourceLocation(FileName, 1, 1),
                first.StartsWith(VersionPrefix, StringComparison.Ordinal)
                    ? $"It is of {first}, which this FileRouting does not know. Update FileRouting"
                    : $"It does not start with '{VersionLine}'. Restore it from version control"
            );
            return null;
        }

        var entries = new List<LockEntry>(lines.Count);
        foreach (var (line, at) in lines.Skip(1))
        {
            if (ReadLine(line, at) is not { } entry)
            {
                diagnostics.BadLock(
                    at,
                    "This line is not a URL, its methods and its guards, with | between them. Restore it from version control"
                );
                return null;
            }

            entries.Add(entry);
        }

        return entries;
    }

    private static bool IsConflictMarker(string line) =>
        line.Length >= 7 && line[0] is '<' or '=' or '>' or '|' && line.Take(7).All(mark => mark == line[0]);

    private static LockEntry? ReadLine(string line, SourceLocation at)
    {
        var fields = Array.ConvertAll(line.Split('|'), field => field.Trim());
        if (fields is not [['/' or '?', ..] url, { Length: > 0 } use, ..])
        {
            return null;
        }

        List<LockedGuard> guards = [];
        List<string> attributes = [],
            groups = [];
        foreach (var field in fields.Skip(2))
        {
            if (field is ['[', .., ']'] or ['(', .., ')'])
            {
                (field[0] == '[' ? attributes : groups).Add(field);
            }
            else if (field.Split([" in "], 2, StringSplitOptions.None) is [var name, var path])
            {
                var hasCheck = name.EndsWith(CheckSuffix, StringComparison.Ordinal);
                guards.Add(new LockedGuard(hasCheck ? name[..^CheckSuffix.Length] : name, hasCheck, path));
            }
            else
            {
                return null;
            }
        }

        return new LockEntry(url, use, new Protection(guards, attributes, groups), at);
    }
}
