using FileRouting.Tasks.Model;

namespace FileRouting.Tasks.Emit;

/// <summary>
/// Chooses how pages and front matter are stored. The compiler has room for 8 million characters of strings in an assembly.
/// UTF-8 literals are data and have no such limit, but the runtime can fail to hot reload them, and then applies nothing more.
/// </summary>
internal static class Literals
{
    private const int MostCharsAsStrings = 3_000_000;

    /// <summary>Strings in a Debug build, for as long as they fit with room to spare.</summary>
    public static bool AreUtf8(TreeModel tree)
    {
        long chars = 0;
        foreach (var entry in tree.Entries)
        {
            chars += entry.Kind is null ? 0 : (2 * entry.Path.Length) + (entry.HasClass ? 0 : entry.Content?.Html.Length ?? 0) + (entry.Matter?.Size() ?? 0);
        }

        return chars > MostCharsAsStrings || Array.IndexOf(tree.Settings.Defines, "DEBUG") < 0;
    }
}
