namespace FileRouting.Testing;

/// <summary>Sends requests to a running app, whether it is in this process or in its own.</summary>
public abstract class SiteClient(string origin, HttpClient client)
{
    public string Origin => origin;

    /// <summary>All that the app has logged so far.</summary>
    public abstract string Log { get; }

    protected HttpClient Client => client;

    /// <summary>Follows no redirect, and keeps no cookie.</summary>
    public async Task<Reply> SendAsync(
        string method,
        string target,
        HttpContent content = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), UrlOf(target)) { Content = content };
        foreach (var (name, value) in headers.Any(header => header.Name == "Accept") ? headers : [("Accept", "text/html"), .. headers])
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var reply = await client.SendAsync(request);
        var all = reply
            .Headers.NonValidated.Concat(reply.Content.Headers.NonValidated)
            .SelectMany(header => header.Value.Select(value => (header.Key, value)));
        return new Reply(
            (int)reply.StatusCode,
            await reply.Content.ReadAsStringAsync(),
            all.ToLookup(header => header.Key, header => header.value, StringComparer.OrdinalIgnoreCase)
        );
    }

    public Task<Reply> GetAsync(string target, params (string Name, string Value)[] headers) => SendAsync("GET", target, null, headers);

    /// <summary>A GET that must have this status and these texts.</summary>
    public async Task<Reply> ExpectAsync(string target, int status, params string[] texts)
    {
        var reply = await GetAsync(target);
        if (reply.Status != status || !texts.All(reply.Text.Contains))
        {
            Assert.Fail($"GET {target}: wanted {status} with [{string.Join(", ", texts)}], got {reply.Status}:\n{reply.Text}\n{Log}");
        }

        return reply;
    }

    protected abstract Uri UrlOf(string target);
}
