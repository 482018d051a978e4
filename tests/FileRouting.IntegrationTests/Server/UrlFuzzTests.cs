using System.Globalization;
using System.Net.Sockets;
using System.Text;

namespace FileRouting.IntegrationTests.Server;

/// <summary>Seeded, odd URLs over HTTP. Set FILEROUTING_FUZZ_HTTP for a longer run.</summary>
[Collection(nameof(Backend))]
public sealed class UrlFuzzTests(Backend backend)
{
    private static readonly string[] Starts =
    [
        "/",
        "/",
        "/api/products/",
        "/api/files/",
        "/load/now/",
        "/load/search?q=",
        "/load/search?q=a&",
        "/teams/",
        "/vault/",
        "/contact",
        "/open?",
        "/open?modal=",
        "/sitemap-",
        "/_routes?url=",
        "/_framework/",
    ];

    private static readonly string[] Pieces =
    [
        "/",
        "/",
        "//",
        ".",
        "..",
        "%",
        "%2",
        "%2F",
        "%2f",
        "%25",
        "%252F",
        "%2E",
        "%00",
        "%0A",
        "%0D",
        "%20",
        "%5C",
        "%3F",
        "%23",
        "%C0%AF",
        "%FF",
        "%ED%A0%80",
        "%E2%80%AE",
        "%F0%9F%98%80",
        "%C4%B0",
        "\\",
        "?",
        "&",
        "=",
        "#",
        "+",
        ";",
        ":",
        "@",
        "[",
        "]",
        "{",
        "}",
        "*",
        "<",
        ">",
        "\"",
        "'",
        "~",
        "-",
        "a",
        "A",
        "0",
        "-1",
        "99999999999999999999",
        "1e9",
        "NaN",
        ".xml",
        "echo",
        "page=",
        "size=",
        "modal=",
        "_not-found",
        "_handler=",
        "http://a",
        new string('x', 300),
    ];

    [Theory, MemberData(nameof(Backend.Both), MemberType = typeof(Backend))]
    public async Task No_URL_gives_a_server_error(bool published)
    {
        var (site, random) = (backend.Pick(published), new Random(published ? 1 : 2));
        var statuses = new HashSet<int>();
        for (
            var left = int.Parse(Environment.GetEnvironmentVariable("FILEROUTING_FUZZ_HTTP") ?? "2000", CultureInfo.InvariantCulture);
            left > 0;
            left--
        )
        {
            var target = Starts[random.Next(Starts.Length)] + string.Concat(random.GetItems(Pieces, random.Next(7)));
            var method = random.Next(8) switch
            {
                0 => "HEAD",
                1 => "POST",
                _ => "GET",
            };
            var status = await StatusAsync(site, method, target);
            if (status >= 500)
            {
                Assert.Fail($"{method} {target} gave {status}:\n{string.Concat(site.Server.Output.TakeLast(3000))}");
            }

            statuses.Add(status);
        }

        Assert.Superset(new HashSet<int> { 200, 400, 404 }, statuses);
    }

    /// <summary>Over a socket, since HttpClient would refuse or mend some of these.</summary>
    private static async Task<int> StatusAsync(Site site, string method, string target)
    {
        using var client = new TcpClient { LingerState = new(true, 0) };
        await client.ConnectAsync("127.0.0.1", new Uri(site.Origin).Port);
        await client
            .GetStream()
            .WriteAsync(
                Encoding.ASCII.GetBytes(
                    $"{method} {target} HTTP/1.1\r\nHost: localhost\r\nAccept: text/html\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"
                )
            );
        using var reply = new StreamReader(client.GetStream());
        return int.Parse((await reply.ReadToEndAsync())[9..12], CultureInfo.InvariantCulture);
    }
}
