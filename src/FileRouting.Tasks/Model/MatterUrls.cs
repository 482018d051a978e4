using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning.Matter;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>Reads <c>path</c>, <c>aliases</c> and <c>redirectFrom</c>. Each method returns why a value cannot be used, or null.</summary>
internal static class MatterUrls
{
    private const string Declared = "a file with @page has exactly the URLs that it declares. Add another @page instead.";

    public static string? Replace(TreeModel tree, Entry entry, YamlNode value)
    {
        if (entry.DeclaresUrls || entry.Urls.Count == 0)
        {
            return entry.DeclaresUrls ? Declared : null;
        }

        var url = Parse(tree, entry, value, out var cause);
        entry.Urls[0] = url ?? entry.Urls[0];
        return cause;
    }

    public static string? Add(TreeModel tree, Entry entry, YamlNode value, bool redirects)
    {
        if ((entry.DeclaresUrls && !redirects) || entry.Urls.Count == 0)
        {
            return entry.DeclaresUrls ? Declared : null;
        }

        string? firstCause = null;
        var items = value.Kind == YamlKind.List ? value.Items : [value];
        var known = new HashSet<string>(entry.Urls.Concat(entry.OldUrls ?? []).Select(url => url.Key()), StringComparer.OrdinalIgnoreCase);
        foreach (var item in TreeLimits.Hold(tree.Problems, entry.Path, Limits.UrlsOfFile, known.Count + items.Count) ? items : [])
        {
            var url = Parse(tree, entry, item, out var cause);
            if (url is not null && redirects && Required(entry.Urls[0]).FirstOrDefault(needed => !Required(url).Any(had => UrlPattern.SameName(had, needed))) is { } missing)
            {
                cause = $"{item.Text} has no value '{missing}' to take to the new URL. Add [{missing}] to it.";
            }
            else if (url is not null && known.Add(url.Key()))
            {
                (redirects ? entry.OldUrls ??= [] : entry.Urls).Add(url);
            }

            firstCause ??= cause;
        }

        return firstCause;
    }

    /// <summary>The names of the values that every URL of a pattern has.</summary>
    private static IEnumerable<string> Required(UrlPattern url) => url.Parameters.Where(value => !url.IsOptional(value)).Select(value => value.Text);

    /// <summary>The URL of the folder that a file is in, which relative URLs start from.</summary>
    public static UrlPattern Base(Entry entry) => entry.Reading is { Steps.Length: > 0 } ? entry.Place!.Parent!.Url : entry.Place?.Url ?? UrlPattern.Root;

    private static UrlPattern? Parse(TreeModel tree, Entry entry, YamlNode value, out string? cause)
    {
        var text = value.Text.Trim();
        cause = "it must be a URL of this app, in quotes if it has brackets, such as \"/docs/[page]\".";
        if (!value.IsScalar || text.Length is 0 or > 2000 || text.IndexOfAny(['?', '#', '\\', '{', '*']) >= 0 || text.Contains("//") || text.Any(char.IsControl))
        {
            return null;
        }

        // A URL is already spelt as one, so no name is split at its capitals.
        var grammar = new NameGrammar(kebab: false, tree.Matchers);
        var segments = text[0] == '/' ? [] : Base(entry).Segments.ToList();
        var faults = new Problems();
        foreach (var name in text.Split('/').Where(name => name is not ("" or ".")))
        {
            if (name == "..")
            {
                segments = [.. segments.Take(segments.Count - 1)];
            }
            else if (name.Contains('%') && !name.Contains('['))
            {
                segments.Add(Segment.Literal(Uri.UnescapeDataString(name)));
            }
            else if (grammar.Read(name) is var step)
            {
                step.Fault?.Invoke(faults, entry.Path, 0);
                segments.AddRange(step.Segment is null ? [] : [step.Segment]);
            }
        }

        var url = new UrlPattern([.. segments]);
        RouteUrls.Check(url, segments.Count, entry.Path, faults);
        cause = faults.All.FirstOrDefault()?.Message ?? (segments.Exists(segment => segment.Key is "." or "..") ? cause : null);
        return cause is null ? url : null;
    }
}
