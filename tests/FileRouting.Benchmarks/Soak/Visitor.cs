using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace FileRouting.Benchmarks.Soak;

/// <summary>One visitor, who checks every answer. The name is null for one who has not signed in.</summary>
internal sealed partial class Visitor(Site site, string name, int seed)
{
    private readonly Random random = new(seed);
    private readonly string cookie = name is null ? "theme=dark" : "soak-visitor=" + name;

    public async Task BrowseAsync(TimeSpan pace, Tally tally, CancellationToken end)
    {
        // Visitors who all asked at the same instant would make one burst, not a steady load.
        await Task.Delay(pace * random.NextDouble(), CancellationToken.None);
        using var timer = new PeriodicTimer(pace);
        while (!end.IsCancellationRequested && await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            var errand = Errand.Pick(random, name);
            string fault;
            try
            {
                fault = errand.Statuses.Length == 0 ? await HangUpAsync(errand) : await RunAsync(errand);
            }
            catch (Exception error) when (error is HttpRequestException or IOException or SocketException or TaskCanceledException)
            {
                fault = "no answer: " + error.Message;
            }

            tally.Add(
                errand.Kind,
                fault is null ? null : $"{errand.Target[..Math.Min(80, errand.Target.Length)]} for {name ?? "nobody"}: {fault}"
            );
        }
    }

    [GeneratedRegex(@"visitor\d+")]
    private static partial Regex Names();

    private async Task<string> RunAsync(Errand errand)
    {
        var page = await site.GetAsync(errand.Target, ("Host", errand.Host), ("Cookie", cookie));
        return Judge(errand, page) ?? (errand.AfterAction is null ? null : await SubmitAsync(errand, page));
    }

    private async Task<string> SubmitAsync(Errand errand, Reply page)
    {
        var fields = page
            .Html.QuerySelectorAll("form input")
            .Select(input => KeyValuePair.Create(input.GetAttribute("name"), input.GetAttribute("value")));
        using var form = new FormUrlEncodedContent(fields);
        var reply = await site.SendAsync(
            "POST",
            errand.Target,
            form,
            ("Host", errand.Host),
            ("Cookie", $"{cookie}; {page.Header("Set-Cookie").Split(';')[0]}")
        );
        return reply.Status == 303 && reply.Header("Location") == errand.AfterAction
            ? null
            : $"its action gave {reply.Status} {reply.Header("Location")}";
    }

    /// <summary>Null when the answer is right.</summary>
    private string Judge(Errand errand, Reply reply) =>
        Names().Matches(reply.Text).FirstOrDefault(seen => seen.Value != name) is { } other ? $"saw the data of {other.Value}"
        : name is not null && reply.Text.Contains("for nobody.") ? "saw an anonymous visitor's page"
        : reply.Text.Contains("soak-secret") ? "saw an exception's text"
        : !errand.Statuses.Contains(reply.Status) ? $"status {reply.Status}"
        : !reply.Text.Contains(errand.Text) ? $"the body lacks '{errand.Text}'"
        : reply.Status == 403 && reply.Text.Contains(errand.Target.Split('/')[^1] + " for ") ? "saw a guarded page"
        : null;

    /// <summary>Sends a request, or half of one, and resets the connection while the server is at work.</summary>
    private async Task<string> HangUpAsync(Errand errand)
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp)
        {
            LingerState = new LingerOption(true, 0),
        };
        await socket.ConnectAsync(IPAddress.Loopback, new Uri(site.Origin).Port);
        var request = Encoding.ASCII.GetBytes(
            $"GET {errand.Target} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept: text/html\r\nCookie: {cookie}\r\n\r\n"
        );
        await socket.SendAsync(request.AsMemory(0, random.Next(5) == 0 ? request.Length / 2 : request.Length));
        await Task.Delay(random.Next(errand.Target.Contains("streamed") ? 220 : 6));
        return null;
    }
}
