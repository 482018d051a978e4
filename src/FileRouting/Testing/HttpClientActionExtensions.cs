using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Testing;

/// <summary>Runs actions from a test, over HTTP.</summary>
public static class HttpClientActionExtensions
{
    /// <summary>
    /// Posts an input to a page as its form would, through the app's middleware and the page's guards. It gets the antiforgery token itself.
    /// A redirect is not followed, and is in the result.
    /// </summary>
    /// <param name="client">A client of the app, signed in as the test needs.</param>
    /// <param name="url">The URL of the page, with the query of its modal if the action is a modal's.</param>
    /// <param name="input">The action's input.</param>
    public static async Task<RouteActionResult> SubmitAsync<[DynamicallyAccessedMembers(RecordShape.Members)] TInput>(
        this HttpClient client,
        string url,
        TInput input
    )
        where TInput : notnull
    {
        ArgumentNullException.ThrowIfNull(client);
        ArgumentNullException.ThrowIfNull(input);
        var fields = InputWriter.Write(input);

        // The server answers a post with no token by sending one.
        using var first = await PostAsync(client, url, new FormFields { Action = fields.Action }, []);
        var refusal = await ReadAsync(first);
        if (refusal is null || ActionRequest.NewTokenIn(refusal) is not { } token)
        {
            return ResultOf(first, refusal);
        }

        fields.Texts.Add(token);
        var cookies = first.Headers.TryGetValues("Set-Cookie", out var set) ? set.Select(cookie => cookie.Split(';')[0]) : [];
        using var second = await PostAsync(client, url, fields, cookies);
        return ResultOf(second, await ReadAsync(second));
    }

    private static async Task<HttpResponseMessage> PostAsync(
        HttpClient client,
        string url,
        FormFields fields,
        IEnumerable<string> newCookies
    )
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, text) in fields.AllTexts)
        {
            form.Add(new StringContent(text), name);
        }

        foreach (var (name, file) in fields.Files)
        {
            var content = new StreamContent(file.OpenReadStream(file.Size));
            content.Headers.TryAddWithoutValidation("Content-Type", file.ContentType);
            form.Add(content, name, file.Name);
        }

        using var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = form };
        request.Headers.Add(ActionRequest.Header, ActionRequest.ForData);

        // For a client that keeps no cookies itself.
        var cookies = (client.DefaultRequestHeaders.TryGetValues("Cookie", out var own) ? own : []).Concat(newCookies).ToList();
        if (cookies.Count > 0)
        {
            request.Headers.Add("Cookie", string.Join("; ", cookies));
        }

        return await client.SendAsync(request);
    }

    private static async Task<ServerAnswer?> ReadAsync(HttpResponseMessage response) =>
        response.Content.Headers.ContentType?.MediaType == ServerAnswer.ContentType
            ? ServerAnswer.Parse(await response.Content.ReadAsStringAsync())
            : null;

    /// <summary>A redirect that is no answer of ours is a challenge, and so is the sign-in page at the end of one.</summary>
    private static RouteActionResult ResultOf(HttpResponseMessage response, ServerAnswer? answer) =>
        answer?.Action is { } result
            ? RouteActionResult.FromJson(result)
            : ActionRequest.Unanswered((int)response.StatusCode is >= 400 and var status ? status : 403);
}
