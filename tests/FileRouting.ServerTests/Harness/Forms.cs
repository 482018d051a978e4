namespace FileRouting.ServerTests.Harness;

/// <summary>Posts to the Backend fixture, with the antiforgery token that its page <c>/open</c> gives this user.</summary>
public static class Forms
{
    /// <summary>Posts the Blazor form of this name.</summary>
    public static Task<Reply> PostFormAsync(
        this TestSite site,
        string target,
        string form,
        string then,
        params (string Name, string Value)[] headers
    ) =>
        site.PostWithTokenAsync(
            target,
            token => new FormUrlEncodedContent([new("_handler", form), new("Then", then), new("__RequestVerificationToken", token)]),
            headers
        );

    public static async Task<Reply> PostWithTokenAsync(
        this TestSite site,
        string target,
        Func<string, HttpContent> content,
        params (string Name, string Value)[] headers
    )
    {
        var page = await site.GetAsync("/open", [.. headers.Where(header => header.Name == "X-User")]);
        return await site.SendAsync(
            "POST",
            target,
            content(page.Html.QuerySelector("input").GetAttribute("value")),
            [("Cookie", page.Header("Set-Cookie").Split(';')[0]), .. headers]
        );
    }
}
