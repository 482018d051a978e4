using FileRouting.Patterns;
using FileRouting.Tasks.Model;

namespace FileRouting.Tasks.Emit;

/// <summary>Describes the tree to a person.</summary>
internal static class Listings
{
    /// <summary>The table of <c>-t:ListRoutes</c>.</summary>
    public static string Routes(TreeModel tree)
    {
        var links = tree.Links.ToDictionary(link => (link.Entry, link.Url), link => LinkNames.ClassOf(tree, link.Entry) + "." + link.Name);
        var rows = tree.Entries.Where(entry => !entry.IsBroken)
            .SelectMany(entry => entry.Urls.Concat(entry.OldUrls ?? []).Select(url => new[]
            {
                (entry.Kind == FileKind.Modal ? "?modal=" + url.ToString()[1..] : url.ToString()).Replace("%2D", "-"),
                entry.OldUrls?.Contains(url) == true ? "308" : Kind(entry),
                entry.Path,
                links.TryGetValue((entry, url), out var link) ? link : "",
                entry.HasClass ? entry.FullName : "",
                string.Join(", ", tree.Above(entry.Place, FileKind.Guard).Select(guard => guard.Path)),
            }))
            .OrderBy(row => row[0], StringComparer.OrdinalIgnoreCase)
            .Prepend(["URL", "Kind", "File", "Link", "Class", "Guards"])
            .ToList();
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        return string.Join("\n", rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()));
    }

    /// <summary>What became of each file, for the detailed log.</summary>
    public static IEnumerable<string> Files(TreeModel tree) => tree.Entries.Select(entry => entry.Path + (
        entry.Kind is null ? $": skipped, because {entry.Reason}."
        : entry.IsBroken ? ": skipped, because it has an error."
        : entry.Urls.Count > 0 ? $": {Kind(entry)} at {string.Join(", ", entry.Urls)}."
        : $": {Kind(entry)} of {entry.Place?.Url.ToString() ?? "the layouts folder"}."));

    private static string Kind(Entry entry) =>
        entry.Handlers is { } handlers ? string.Join(" ", handlers.Select(handler => EndpointRules.VerbOf(handler).ToUpperInvariant()))
        : entry.IsAlsoPage ? "layout and page"
        : (entry.IsDraft ? "draft " : "") + FileKinds.Name(entry.Kind!.Value).ToLowerInvariant();
}
