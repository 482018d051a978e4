namespace FileRouting.Caching;

/// <summary>Limits how many entries one page may have in the store at a time, so that made-up URLs cannot add to it without end.</summary>
internal sealed class KeyBudget(int most)
{
    private readonly Lock gate = new();

    // By hash, so that long keys cost nothing here.
    private readonly Dictionary<int, long> expiries = [];

    public bool TryTake(string key, TimeSpan time)
    {
        var (hash, now) = (key.GetHashCode(StringComparison.Ordinal), Environment.TickCount64);
        lock (gate)
        {
            if (expiries.Count >= most && !expiries.ContainsKey(hash))
            {
                foreach (var (old, _) in expiries.Where(pair => pair.Value < now))
                {
                    expiries.Remove(old);
                }

                if (expiries.Count >= most)
                {
                    return false;
                }
            }

            expiries[hash] = now + (long)time.TotalMilliseconds;
            return true;
        }
    }
}
