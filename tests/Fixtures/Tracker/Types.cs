using System.Collections.Concurrent;

namespace Demo;

public sealed record Member(string Team);

public sealed class CurrentTeam
{
    public string? Name { get; set; }
}

/// <summary>What has run, since a test last asked.</summary>
public sealed class Journal
{
    private ConcurrentQueue<string> lines = [];

    public void Add(string line) => lines.Enqueue(line);

    public string Take() => string.Join("; ", Interlocked.Exchange(ref lines, []));
}
