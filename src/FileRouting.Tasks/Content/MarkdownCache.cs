using System.Runtime.ExceptionServices;

namespace FileRouting.Tasks.Content;

/// <summary>Converted Markdown by the hash of its text, so that an edit converts one page and no entry can go stale.</summary>
internal sealed class MarkdownCache(Func<List<string>?>? load = null)
{
    /// <summary>Markdig recurses on nested text up to a limit of its own, which a 1 MB stack does not always reach.</summary>
    private const int StackBytes = 64 * 1024 * 1024;

    private readonly Dictionary<string, Converted> used = new(StringComparer.Ordinal);

    /// <summary>How many pages this run has converted.</summary>
    public int Conversions { get; private set; }

    /// <summary>Whether <see cref="Save"/> would differ from what was loaded.</summary>
    public bool HasChanged { get; private set; }

    /// <summary>The pages of this run, as fields that the constructor's <c>load</c> can return.</summary>
    public List<string> Save() => [.. used.OrderBy(pair => pair.Key, StringComparer.Ordinal).SelectMany(pair => new[] { pair.Key, pair.Value.Html, pair.Value.Headings, pair.Value.Title })];

    /// <summary>A result is null where its text is null, or is nested too deeply.</summary>
    public Converted?[] Convert(string?[] texts)
    {
        var earlier = new Dictionary<string, Converted>(StringComparer.Ordinal);
        var fields = load?.Invoke() ?? [];
        for (var i = 0; i + 3 < fields.Count; i += 4)
        {
            earlier[fields[i]] = new Converted(fields[i + 1], fields[i + 2], fields[i + 3]);
        }

        var keys = Array.ConvertAll(texts, text => text is null ? null : Fingerprint.Of(text));
        var results = Array.ConvertAll(keys, key => key is not null && earlier.TryGetValue(key, out var known) ? known : null);
        var missing = Enumerable.Range(0, texts.Length).Where(i => texts[i] is not null && results[i] is null).ToArray();
        InParallel(missing.Length, i => results[missing[i]] = MarkdownConverter.Convert(texts[missing[i]]!));
        for (var i = 0; i < texts.Length; i++)
        {
            if (results[i] is { } result)
            {
                used[keys[i]!] = result;
            }
        }

        Conversions += missing.Length;
        HasChanged = missing.Length > 0 || used.Count != earlier.Count;
        return results;
    }

    private static void InParallel(int count, Action<int> work)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        var threads = Enumerable.Range(0, Math.Min(count, Math.Min(Environment.ProcessorCount, 8))).Select(_ => new Thread(Run, StackBytes) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        failure?.Throw();

        void Run()
        {
            try
            {
                Thread.CurrentThread.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
                for (var i = Interlocked.Increment(ref next); i < count; i = Interlocked.Increment(ref next))
                {
                    work(i);
                }
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
