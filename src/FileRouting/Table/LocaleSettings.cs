namespace FileRouting.Table;

/// <summary>The <c>FileRoutingLocales</c> and <c>FileRoutingLocalePrefix</c> of one project.</summary>
internal sealed class LocaleSettings(string[] names, bool prefixesFirst, bool isClient)
{
    public string[] Names => names;

    public bool PrefixesFirst => prefixesFirst;

    /// <summary>Whether it is the <c>.Client</c> project, which routes by its own settings in the browser.</summary>
    public bool IsClient => isClient;

    /// <summary>The locale whose name a path starts with, in any letter case, and the path after that.</summary>
    public string? InPrefix(string path, out string rest)
    {
        var end = path.Length > 1 && path.IndexOf('/', 1) is > 0 and var slash ? slash : path.Length;
        foreach (var name in names)
        {
            if (end == name.Length + 1 && path.AsSpan(1, name.Length).Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                rest = end == path.Length ? "/" : path[end..];
                return name;
            }
        }

        rest = path;
        return null;
    }

    /// <summary>Null when every locale has a prefix and the path has none.</summary>
    public string? Of(string path) => InPrefix(path, out _) ?? (prefixesFirst ? null : names[0]);

    /// <summary>For the first wanted language that the app has, the same locale or else the nearest. Failing that, the first locale.</summary>
    public string Best(IEnumerable<string> wanted)
    {
        foreach (var language in wanted)
        {
            for (var tag = language; tag.Length > 0; tag = tag[..Math.Max(tag.LastIndexOf('-'), 0)])
            {
                var found = Array.Find(names, name => name.Equals(tag, StringComparison.OrdinalIgnoreCase))
                    ?? Array.Find(names, name => name.StartsWith(tag + "-", StringComparison.OrdinalIgnoreCase));
                if (found is not null)
                {
                    return found;
                }
            }
        }

        return names[0];
    }

    public override string ToString() =>
        names.Length == 0 ? "none" : string.Join(';', names) + (prefixesFirst ? " with a prefix for each" : "");
}
