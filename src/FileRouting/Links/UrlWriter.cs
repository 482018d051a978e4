using System.Collections;
using System.Text;

namespace FileRouting.Links;

/// <summary>Writes values into a path or a query so that they come back the same.</summary>
internal static class UrlWriter
{
    /// <exception cref="ArgumentException">A value would not survive the trip.</exception>
    public static string Path(UrlPattern pattern, ReadOnlySpan<object?> values)
    {
        var path = new StringBuilder();
        var texts = new List<string>(values.Length);
        var next = 0;
        var hasOmittedOne = false;

        // An optional value that follows an omitted one, and so might be read in its place.
        string? shifted = null;
        foreach (var segment in pattern.Segments)
        {
            if (segment.Kind == SegmentKind.Literal)
            {
                AppendLiteral(path.Append('/'), segment.Parts[0].Text);
            }
            else if (segment.IsSubdomain)
            {
                CheckSubdomain(segment, Text(segment.Parts[0].Text, values[next++]));
            }
            else if (segment.IsOptional && values[next] is null)
            {
                next++;
                hasOmittedOne = true;
            }
            else
            {
                var count = segment.Parts.Count(part => part.IsParameter);
                AppendValues(path.Append('/'), segment, values.Slice(next, count), texts);
                shifted ??= hasOmittedOne && segment.IsOptional ? segment.Parts[0].Text : null;
                next += count;
            }
        }

        var written = path.Length == 0 ? "/" : path.ToString();
        return shifted is null || ComesBack(pattern, written, values)
            ? written
            : throw Refuse(shifted, "it would be read as the optional value before it. Give that one too");
    }

    /// <summary>Null when a value is missing, or is one that no link can carry.</summary>
    public static string? TryPath(UrlPattern pattern, ReadOnlySpan<object?> values)
    {
        try
        {
            return Path(pattern, values);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The path of a pattern that needs no value. Null for any other.</summary>
    public static string? FixedPath(UrlPattern pattern) =>
        pattern.Segments.All(segment => segment.Kind == SegmentKind.Literal || segment.IsOptional)
            ? Path(pattern, new object?[pattern.Parameters.Length])
            : null;

    /// <summary>Takes a name, then its value. Null is left out, a list repeats its name, and a record has no name.</summary>
    /// <exception cref="ArgumentException">A value of a record would not come back.</exception>
    public static string Query(ReadOnlySpan<object?> pairs)
    {
        StringBuilder? query = null;
        for (var i = 0; i < pairs.Length; i += 2)
        {
            foreach (var (key, text) in pairs[i + 1] is { } value ? PairsOf((string?)pairs[i], value) : [])
            {
                query = query?.Append('&') ?? new StringBuilder("?");
                query.Append(Uri.EscapeDataString(key)).Append('=').Append(Uri.EscapeDataString(text));
            }
        }

        return query?.ToString() ?? "";
    }

    /// <summary>Half of a surrogate pair is encoded as a replacement character, and so would not come back.</summary>
    public static bool SurvivesEncoding(string text) => Ascii.IsValid(text) || Uri.UnescapeDataString(Uri.EscapeDataString(text)) == text;

    public static ArgumentException Refuse(string name, string cause) =>
        new($"The value of '{name}' cannot be part of a link: {cause}.", name);

    private static IEnumerable<(string Key, string Text)> PairsOf(string? name, object value)
    {
        if (name is null)
        {
            return QueryRecordWriter.Write(value);
        }

        var items = value is IEnumerable list && !ValueText.IsSimple(value.GetType()) ? list.OfType<object>() : [value];
        return items.Select(item => (name, ValueText.Format(item)));
    }

    private static void CheckSubdomain(Segment segment, string text)
    {
        if (!SiteHosts.IsLabel(text) || !SegmentMatcher.Accepts(segment, text.ToLowerInvariant()))
        {
            throw Refuse(
                segment.Parts[0].Text,
                $"'{text}' cannot be a subdomain, which is up to 63 letters, digits and inner hyphens, and is not www"
            );
        }
    }

    private static void AppendLiteral(StringBuilder path, string text) =>
        path.Append(Uri.EscapeDataString(text).Replace("%40", "@", StringComparison.Ordinal));

    private static void AppendValues(StringBuilder path, Segment segment, ReadOnlySpan<object?> values, List<string> texts)
    {
        texts.Clear();
        var whole = "";
        foreach (var part in segment.Parts)
        {
            var text = part.IsParameter ? Text(part.Text, values[texts.Count]) : part.Text;
            whole += text;
            if (part.IsParameter)
            {
                texts.Add(text);
            }
        }

        var name = segment.Parts.First(part => part.IsParameter).Text;
        var back = new List<string>(texts.Count);
        if (segment.Parts is not [{ Constraint: null }] && (!SegmentMatcher.TryMatch(segment, whole, back) || !back.SequenceEqual(texts)))
        {
            throw Refuse(name, $"'{whole}' would not be read back from {segment} with the same values");
        }

        var pieces = segment.Kind == SegmentKind.CatchAll ? whole.Split('/') : [whole];
        for (var i = 0; i < pieces.Length; i++)
        {
            if (!SegmentMatcher.IsLinkable(segment, pieces[i]))
            {
                throw Refuse(name, $"a segment cannot be '{pieces[i]}'");
            }

            AppendLiteral(i == 0 ? path : path.Append('/'), pieces[i]);
        }
    }

    private static string Text(string name, object? value)
    {
        var text = value is null ? "" : ValueText.Format(value);
        if (text.Length == 0)
        {
            throw Refuse(name, "it is empty");
        }

        if (text.Contains('\0') || !SurvivesEncoding(text))
        {
            throw Refuse(name, "it has a character that a URL cannot carry");
        }

        return text;
    }

    private static bool ComesBack(UrlPattern pattern, string path, ReadOnlySpan<object?> values)
    {
        var trie = new UrlTrie<bool>();
        var inPath = new UrlPattern(Array.FindAll(pattern.Segments, segment => !segment.IsSubdomain));
        trie.Add(inPath, true);
        var filled = trie.Match(path, out _)?[0].Shape.Parameters ?? [];
        for (var i = values.Length - inPath.Parameters.Length; i < values.Length; i++)
        {
            if (filled.Contains(pattern.Parameters[i]) != (values[i] is not null))
            {
                return false;
            }
        }

        return true;
    }
}
