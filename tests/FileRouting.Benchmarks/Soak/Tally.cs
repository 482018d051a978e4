using System.Collections.Concurrent;

namespace FileRouting.Benchmarks.Soak;

/// <summary>Counts requests by kind, and keeps the first faults.</summary>
internal sealed class Tally
{
    private readonly ConcurrentDictionary<string, (int Sent, int Wrong)> counts = new();
    private readonly ConcurrentQueue<string> faults = new();

    public int Sent => counts.Values.Sum(count => count.Sent);

    public int Wrong => counts.Values.Sum(count => count.Wrong);

    public void Add(string kind, string fault)
    {
        var wrong = fault is null ? 0 : 1;
        counts.AddOrUpdate(kind, (1, wrong), (_, count) => (count.Sent + 1, count.Wrong + wrong));
        if (fault is not null && faults.Count < 20)
        {
            faults.Enqueue(fault);
        }
    }

    public override string ToString() =>
        string.Join(
            '\n',
            [
                "| Request | Sent | Wrong |\n|---|---|---|",
                .. counts
                    .OrderByDescending(pair => pair.Value.Sent)
                    .Select(pair => $"| {pair.Key} | {pair.Value.Sent:N0} | {pair.Value.Wrong:N0} |"),
                $"| all | {Sent:N0} | {Wrong:N0} |\n",
                .. faults,
            ]
        );
}
