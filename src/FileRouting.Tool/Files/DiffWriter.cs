using DiffPlex.Renderer;

namespace FileRouting.Tool.Files;

/// <summary>Shows changes as a unified diff.</summary>
internal static class DiffWriter
{
    private const string NoFile = "/dev/null";

    public static void Write(Snapshot result, TextWriter output)
    {
        var changes = result.Changes();
        var movedAway = changes.Select(change => change.MovedFrom).ToHashSet();
        foreach (var change in changes.Where(change => change.After is not null || !movedAway.Contains(change.Path)))
        {
            var before = change.MovedFrom is null ? change.Before : result.Original.Read(change.MovedFrom);
            var oldName = before is null ? NoFile : change.MovedFrom ?? change.Path;
            var newName = change.After is null ? NoFile : change.Path;
            if (Snapshot.SameContent(before, change.After))
            {
                output.WriteLine($"rename from {oldName}");
                output.WriteLine($"rename to {newName}");
            }
            else if (change.Path.EndsWith(".nupkg", StringComparison.OrdinalIgnoreCase))
            {
                output.WriteLine($"Binary files {oldName} and {newName} differ");
            }
            else
            {
                output.Write(
                    UnidiffRenderer.GenerateUnidiff(TextOf(before), TextOf(change.After), oldName, newName, ignoreWhitespace: false)
                );
            }
        }
    }

    private static string TextOf(byte[]? bytes) => bytes is null ? "" : new TextFile(bytes).Text;
}
