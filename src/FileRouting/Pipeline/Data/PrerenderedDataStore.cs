using System.Security.Claims;
using System.Security.Cryptography;

namespace FileRouting.Pipeline;

/// <summary>Keeps prerendered data on the server until its page turns interactive. A ticket works once, for the same user.</summary>
internal sealed class PrerenderedDataStore(TimeProvider time) : IDisposable
{
    public const int MaxTickets = 1000;
    public const long MaxBytesOfOne = 8 << 20;
    public const long MaxBytes = 64 << 20;
    public static readonly TimeSpan Life = TimeSpan.FromSeconds(60);

    private readonly Lock gate = new();

    /// <summary>The oldest first.</summary>
    private readonly OrderedDictionary<string, Held> tickets = [];
    private long bytes;
    private ITimer? timer;

    /// <summary>Null for data that is too large to keep.</summary>
    public string? Issue(ClaimsPrincipal user, Dictionary<string, LoadedData> data)
    {
        var identity = UserIdentity.Of(user.Identities);
        if (MemorySize.Estimate((identity, data), MaxBytesOfOne) is not { } size)
        {
            return null;
        }

        var ticket = RandomNumberGenerator.GetHexString(32);
        lock (gate)
        {
            tickets.Add(ticket, new Held(identity, data, size, time.GetTimestamp()));
            bytes += size;
            DropOld();
        }

        return ticket;
    }

    public Dictionary<string, LoadedData>? Redeem(string ticket, ClaimsPrincipal user)
    {
        lock (gate)
        {
            DropOld();
            return Remove(ticket) is { } held && held.User == UserIdentity.Of(user.Identities) ? held.Data : null;
        }
    }

    public void Dispose() => timer?.Dispose();

    private Held? Remove(string ticket)
    {
        bytes -= tickets.Remove(ticket, out var held) ? held.Size : 0;
        return held;
    }

    /// <summary>Drops what is past a limit, and sets the timer for the oldest of the rest, since no further request may come.</summary>
    private void DropOld()
    {
        lock (gate)
        {
            while (tickets.Count > 0)
            {
                var (ticket, oldest) = tickets.GetAt(0);
                var timeLeft = Life - time.GetElapsedTime(oldest.IssuedAt);
                if (timeLeft > TimeSpan.Zero && tickets.Count <= MaxTickets && bytes <= MaxBytes)
                {
                    (timer ??= CreateTimer()).Change(timeLeft, Timeout.InfiniteTimeSpan);
                    return;
                }

                Remove(ticket);
            }
        }
    }

    /// <summary>A timer would otherwise keep alive the request that first needed it.</summary>
    private ITimer CreateTimer()
    {
        using var detached = ExecutionContext.SuppressFlow();
        return time.CreateTimer(_ => DropOld(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    private sealed record Held(string User, Dictionary<string, LoadedData> Data, long Size, long IssuedAt);
}
