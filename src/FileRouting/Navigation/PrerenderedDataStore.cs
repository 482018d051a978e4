using System.Security.Claims;
using System.Security.Cryptography;

namespace FileRouting.Navigation;

/// <summary>Keeps prerendered data on the server until its page turns interactive. A ticket works once, for the same user.</summary>
internal sealed class PrerenderedDataStore
{
    private const int MaxTickets = 1000;
    private const long LifeInMilliseconds = 60_000;

    private readonly Lock gate = new();
    private readonly Dictionary<string, (string User, Dictionary<string, object?> Data)> tickets = [];
    private readonly Queue<(string Ticket, long Expires)> byAge = new();

    /// <summary>Equal for the same user with the same claims.</summary>
    public static string Identify(ClaimsPrincipal user) => string.Join('\n', user.Claims.Select(claim => $"{claim.Type}={claim.Value}"));

    public string Issue(ClaimsPrincipal user, Dictionary<string, object?> data)
    {
        var ticket = RandomNumberGenerator.GetHexString(32);
        lock (gate)
        {
            tickets[ticket] = (Identify(user), data);
            byAge.Enqueue((ticket, Environment.TickCount64 + LifeInMilliseconds));
            DropOld();
        }

        return ticket;
    }

    public Dictionary<string, object?>? Redeem(string ticket, ClaimsPrincipal user)
    {
        lock (gate)
        {
            DropOld();
            return tickets.Remove(ticket, out var held) && held.User == Identify(user) ? held.Data : null;
        }
    }

    private void DropOld()
    {
        while (byAge.TryPeek(out var oldest) && (byAge.Count > MaxTickets || oldest.Expires < Environment.TickCount64))
        {
            tickets.Remove(byAge.Dequeue().Ticket);
        }
    }
}
