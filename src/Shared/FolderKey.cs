namespace FileRouting.Patterns;

/// <summary>
/// Names a folder the same way in every style and assembly, so that trees can merge: pattern segments and
/// <c>(groups)</c>, each after a slash. The root is empty. A trailing <c>!</c> marks a Flat name such as
/// <c>posts_</c>, a folder of its own that still has the guards of its unmarked twin.
/// </summary>
internal static class FolderKey
{
    public const string Detached = "!";

    public static string Group(string name) => "(" + Segment.Escape(name) + ")";

    public static string? Parent(string key) => key.Length == 0 ? null : key[..key.LastIndexOf('/')];

    /// <summary>Whether a folder has the guards of another, whose key is its own with none, some or all of its marks left out.</summary>
    public static bool HasGuardsOf(string key, string other)
    {
        var at = 0;
        foreach (var c in key)
        {
            if (at < other.Length && char.ToUpperInvariant(other[at]) == char.ToUpperInvariant(c))
            {
                at++;
            }
            else if (c != Detached[0])
            {
                return false;
            }
        }

        return at == other.Length;
    }

    public static bool HasParameter(string key) => key.Contains('[');

    public static bool HasGroup(string key) => key.Contains("/(");

    public static UrlPattern Url(string key, Dictionary<string, ParameterConstraint>? matchers = null) =>
        UrlPattern.Parse(string.Join("/", key.Replace(Detached, "").Split('/').Where(name => name.Length > 0 && name[0] != '(')), matchers);

    /// <summary>
    /// The folder that a mount lands in. A URL's folder may lie inside groups, whose guards must cover the mount,
    /// so the longest prefix that has a folder decides. Null when several groups hold it, and no plain folder does.
    /// </summary>
    public static string? Mount(string key, IEnumerable<string> folders)
    {
        var known = folders.Where(folder => !folder.Contains(Detached) && EndsInSegment(folder)).ToList();
        for (var prefix = key; prefix.Length > 0 && !HasGroup(key); prefix = Parent(prefix)!)
        {
            var holders = known.FindAll(folder => string.Equals(Url(folder).ToString(), prefix, StringComparison.OrdinalIgnoreCase));
            if (holders.Count > 0)
            {
                var holder = holders.Count == 1 ? holders[0] : holders.Find(folder => !HasGroup(folder));
                return holder is null ? null : holder + key[prefix.Length..];
            }
        }

        return key;
    }

    /// <summary>Whether a folder is neither the root nor a group.</summary>
    public static bool EndsInSegment(string key) => key.LastIndexOf("/(", StringComparison.Ordinal) != key.LastIndexOf('/');
}
