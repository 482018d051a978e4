using System.Collections.Concurrent;

namespace Demo.Client;

/// <summary>What has run. The tests read the server's over HTTP, and WebAssembly's from the console.</summary>
public static class Journal
{
    public static ConcurrentQueue<string> Lines { get; } = [];

    /// <summary>The slow loader waits for this, so that it is slow on any machine.</summary>
    public static SemaphoreSlim LoadingIsShown { get; } = new(0);

    public static SemaphoreSlim DeskIsLoading { get; } = new(0);

    public static string Add(string line)
    {
        Lines.Enqueue(line);
        Console.WriteLine("journal: " + line);
        return line;
    }
}

public sealed record Post(string Slug, string Stamp, string Filler);

public sealed record Shelf(string Name, string Stamp);

public sealed record Paging(int Page = 1, DayOfWeek? Day = null);

public readonly record struct Ticket(int Number) : IParsable<Ticket>
{
    public static Ticket Parse(string text, IFormatProvider? provider) => new(int.Parse(text[1..], provider));

    public static bool TryParse(string? text, IFormatProvider? provider, out Ticket ticket)
    {
        ticket = Parse(text!, provider);
        return text![0] == 't';
    }

    public override string ToString() => $"t{Number}";
}
