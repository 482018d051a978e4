using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Parity;

/// <summary>One request for each of the <see cref="Twins"/>.</summary>
/// <param name="Name">The feature that it tries.</param>
/// <param name="Request">A method and a target.</param>
/// <param name="StockSays">A part of the stock app's answer, which shows that the request reaches the feature.</param>
/// <param name="Headers">Each as <c>Name: value</c>.</param>
public sealed record Question(string Name, string Request, string StockSays, params string[] Headers)
{
    /// <summary>They change from one response to the next, or follow from the length of the markup.</summary>
    private static readonly string[] IncidentalHeaders = ["Date", "Age", "Last-Modified", "Content-Length", "Transfer-Encoding"];

    public string Json { get; init; }

    /// <summary>Fields as in a query. It goes with an antiforgery token, unless <see cref="HasToken"/> is false.</summary>
    public string Form { get; init; }

    public bool HasToken { get; init; } = true;

    public int Times { get; init; } = 1;

    /// <summary>For an answer that differs on purpose: how its row in the docs starts, and a part of what we answer.</summary>
    public (string Row, string WeSay) Difference { get; init; }

    /// <summary>The status, headers, text, spans and metrics of each response, one to a line.</summary>
    public async Task<string> AskAsync(Site site)
    {
        var headers = Headers.Select(header => header.Split(": ")).Select(parts => (parts[0], parts[1])).ToList();
        var form = Form;
        if (form is not null && HasToken)
        {
            var (page, _) = await SendAsync(site, "GET /item/1", null, []);
            form += "&__RequestVerificationToken=" + page.Html.QuerySelector("[name=__RequestVerificationToken]").GetAttribute("value");
            headers.Add(("Cookie", page.Header("Set-Cookie").Split(';')[0]));
        }

        var lines = new List<string>();
        for (var i = 0; i < Times; i++)
        {
            using var content =
                Json is not null ? new StringContent(Json, Encoding.UTF8, "application/json")
                : form is not null ? new StringContent(form, Encoding.UTF8, "application/x-www-form-urlencoded")
                : null;
            var (reply, telemetry) = await SendAsync(site, Request, content, headers);
            lines.AddRange([$"status {reply.Status}", .. DescribeHeaders(reply), DescribeText(reply), telemetry]);
        }

        return string.Join('\n', lines).Replace(site.Origin, "", StringComparison.Ordinal);
    }

    public override string ToString() => Name;

    private static async Task<(Reply Reply, string Telemetry)> SendAsync(
        Site site,
        string request,
        HttpContent content,
        List<(string, string)> headers
    )
    {
        var (trace, words) = (ActivityTraceId.CreateRandom(), request.Split(' '));
        var reply = await site.SendAsync(
            words[0],
            words[1],
            content,
            [.. headers, ("traceparent", $"00-{trace}-{ActivitySpanId.CreateRandom()}-01")]
        );
        return (reply, (await site.ExpectAsync($"/test/telemetry/{trace}", 200)).Text);
    }

    private static IEnumerable<string> DescribeHeaders(Reply reply) =>
        reply
            .Headers.Select(header => header.Key)
            .Except(IncidentalHeaders)
            .Order(StringComparer.Ordinal)
            .Select(name => $"{name}: {(name is "Set-Cookie" or "ssr-framing" ? "random" : reply.Header(name))}");

    private static string DescribeText(Reply reply)
    {
        if (reply.Header("Content-Type")?.StartsWith("text/html", StringComparison.Ordinal) != true)
        {
            return "text " + Regex.Replace(reply.Text, "\"traceId\":\"[^\"]*\"", "");
        }

        // What a page streams is in template elements, which have no text until a browser applies them.
        var html = (reply with { Text = Regex.Replace(reply.Text, "</?template[^>]*>", " ") }).Html;
        return $"title {html.QuerySelector("title")?.TextContent}\nbase {html.QuerySelector("base")?.GetAttribute("href")}\ntext {Regex.Replace(html.Body.TextContent, @"\s+", " ").Trim()}";
    }
}
