using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace FileRouting.ServerTests.Harness;

/// <summary>A browser with JavaScript off. It keeps cookies, and follows no redirect.</summary>
public sealed class PlainBrowser(TestSite site)
{
    public Dictionary<string, string> Cookies { get; } = [];

    public Task<Reply> GetAsync(string url, params (string Name, string Value)[] headers) => SendAsync("GET", url, null, headers);

    /// <summary>What a form of a page would send, with some fields changed. One that is changed to null is left out.</summary>
    public async Task<Dictionary<string, string>> FillAsync(string url, string form, params (string Name, string Value)[] changes)
    {
        var inputs = (await GetAsync(url)).Html.QuerySelectorAll<IHtmlInputElement>(form + " input");
        var fields = inputs
            .Where(input => input.Type != "file" && (input.Type != "checkbox" || input.IsChecked))
            .ToDictionary(input => input.Name, input => input.Value);
        foreach (var (name, value) in changes)
        {
            fields[name] = value;
        }

        return fields.Where(field => field.Value is not null).ToDictionary();
    }

    public Task<Reply> PostAsync(string url, Dictionary<string, string> fields) =>
        SendAsync("POST", url, new FormUrlEncodedContent(fields));

    public async Task<Reply> SendAsync(string method, string url, HttpContent content, params (string Name, string Value)[] headers)
    {
        var sent = string.Join("; ", Cookies.Where(cookie => cookie.Value.Length > 0).Select(cookie => $"{cookie.Key}={cookie.Value}"));
        var reply = await site.SendAsync(method, url, content, [("Cookie", sent), .. headers]);
        foreach (var pair in reply.Headers["Set-Cookie"].Select(cookie => cookie.Split(';')[0].Split('=', 2)))
        {
            Cookies[pair[0]] = pair[1];
        }

        return reply;
    }
}
