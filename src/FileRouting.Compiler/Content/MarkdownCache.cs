namespace FileRouting.Compiler.Content;

/// <summary>Converted Markdown by the hash of its text, so that an edit converts one page and no entry can go stale.</summary>
/// <param name="load">Gives what an earlier run saved.</param>
/// <param name="convert">Stands in for <see cref="MarkdownConverter"/>.</param>
internal sealed class MarkdownCache(Func<List<string>?>? load = null, Func<string, ConvertedHtml>? convert = null)
{
    private readonly Dictionary<string, ConvertedHtml> used = new(StringComparer.Ordinal);

    /// <summary>How many pages this run has converted.</summary>
    public int Conversions { get; private set; }

    /// <summary>Whether <see cref="Save"/> would differ from what was loaded.</summary>
    public bool HasChanged { get; private set; }

    /// <summary>Whether a page met a limit of time. That may be the machine's fault, so nothing of it is kept for the next run.</summary>
    public bool RanOutOfTime { get; private set; }

    /// <summary>The pages of this run, as fields that the constructor's <c>load</c> can return.</summary>
    public List<string> Save() =>
        [
            .. used.OrderBy(pair => pair.Key, StringComparer.Ordinal)
                .SelectMany(pair => new[] { pair.Key, pair.Value.Html, pair.Value.Headings, pair.Value.Title }),
        ];

    /// <summary>A result is null where its text is null, or is past the limit that <paramref name="refused"/> has in its place.</summary>
    /// <exception cref="PastLimitException">The pages are too large in all.</exception>
    public ConvertedHtml?[] Convert(MarkdownText?[] texts, Limit?[] refused)
    {
        var earlier = new Dictionary<string, ConvertedHtml>(StringComparer.Ordinal);
        var fields = load?.Invoke() ?? [];
        for (var i = 0; i + 3 < fields.Count; i += 4)
        {
            earlier[fields[i]] = new ConvertedHtml(fields[i + 1], fields[i + 2], fields[i + 3]);
        }

        var keys = Array.ConvertAll(texts, text => text is null ? null : Fingerprint.Of((char)('0' + (int)text.Dialect) + text.Text));
        var results = Array.ConvertAll(keys, key => key is not null && earlier.TryGetValue(key, out var known) ? known : null);
        var missing = Enumerable.Range(0, texts.Length).Where(i => texts[i] is not null && results[i] is null).ToArray();
        var total = results.Sum(result => result?.Html.Length ?? 0L);
        Workers.Run(missing.Length, 1, step =>
        {
            var i = missing[step];
            try
            {
                var (text, dialect) = texts[i]!;
                results[i] = convert is null ? MarkdownConverter.Convert(text, dialect) : convert(text);
            }
            catch (PastLimitException past)
            {
                refused[i] = past.Limit;
            }

            Limits.TotalHtml.Check(Interlocked.Add(ref total, results[i]?.Html.Length ?? 0));
        });
        for (var i = 0; i < texts.Length; i++)
        {
            RanOutOfTime |= refused[i] == Limits.MarkdownMilliseconds || results[i] is { RanOutOfTime: true };
            if (results[i] is { RanOutOfTime: false } result)
            {
                used[keys[i]!] = result;
            }
        }

        Conversions += missing.Length;
        HasChanged = missing.Length > 0 || used.Count != earlier.Count;
        return results;
    }
}
