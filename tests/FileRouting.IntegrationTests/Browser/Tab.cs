using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace FileRouting.IntegrationTests.Browser;

/// <summary>A browser tab, with what it has requested and logged. Every wait is for a condition.</summary>
public sealed class Tab : IAsyncDisposable
{
    /// <summary>A condition for <see cref="UntilAsync(string)"/>: no navigation is under way.</summary>
    public const string IsStill = "!document.querySelector('[data-route-busy]')";

    private const int PatienceInSeconds = 90;

    private Tab(IPage page, string origin)
    {
        (Page, Origin) = (page, origin);
        page.SetDefaultTimeout(PatienceInSeconds * 1000);
        page.SetDefaultNavigationTimeout(PatienceInSeconds * 1000);
        page.Console += (_, message) => Console.Enqueue(message.Text);
        page.PageError += (_, error) => Console.Enqueue("Uncaught " + error);
        page.Request += (_, request) => Requests.Enqueue(request);
    }

    public IPage Page { get; }

    public string Origin { get; }

    public ConcurrentQueue<string> Console { get; } = [];

    public ConcurrentQueue<IRequest> Requests { get; } = [];

    /// <summary>Without the origin.</summary>
    public Task<string> AddressAsync() => Page.EvaluateAsync<string>("location.pathname + location.search + location.hash");

    public static async Task<Tab> OpenAsync(string origin, BrowserNewContextOptions options = null)
    {
        options ??= new();
        options.ViewportSize ??= new() { Width = 800, Height = 500 };
        var context = await (await Tools.BrowserAsync()).NewContextAsync(options);

        // View transitions still start and end. Drawing their frames with no GPU would take longer than all the rest of a test.
        await context.AddInitScriptAsync(
            """
            window.shortTransitions = new CSSStyleSheet();
            shortTransitions.replaceSync('::view-transition-group(*), ::view-transition-old(*), ::view-transition-new(*) { animation: none }');
            document.adoptedStyleSheets.push(shortTransitions);
            """
        );
        return new(await context.NewPageAsync().WaitAsync(Tools.Patience), origin);
    }

    public int CountRequests(string part) => Requests.Count(request => request.Url.Contains(part, StringComparison.Ordinal));

    public Task LoadAsync(string url) => Page.GotoAsync(Origin + url);

    /// <summary>Follows a plain link, with no hover before it.</summary>
    public Task FollowAsync(string url, string inside = "body") =>
        Page.EvaluateAsync(
            "([href, inside]) => { const link = document.querySelector(inside).appendChild(Object.assign(document.createElement('a'), { href })); link.click(); link.remove(); }",
            new[] { url, inside }
        );

    /// <summary>Adds a link with the id "added", in place of the last one.</summary>
    public Task AddLinkAsync(string url, string attributes = "") =>
        Page.EvaluateAsync(
            "html => { document.getElementById('added')?.remove(); document.body.insertAdjacentHTML('afterbegin', html); }",
            $"<a id=added href='{url}' {attributes}>added</a>"
        );

    public Task<string> TextAsync(string selector) =>
        Page.EvaluateAsync<string>("selector => document.querySelector(selector)?.textContent.trim()", selector);

    public Task ShowsAsync(string text, string selector = "h1") =>
        UntilAsync(async () => await TextAsync(selector) == text, $"{selector} says '{text}'");

    /// <summary>Playwright's own wait needs <c>eval</c>, which the app's Content-Security-Policy forbids.</summary>
    public Task UntilAsync(string script) => UntilAsync(() => Page.EvaluateAsync<bool>($"!!({script})"), script);

    public async Task UntilAsync(Func<Task<bool>> isTrue, string what)
    {
        // It asks less often as it waits, since asking takes the processor from what it is waiting for.
        var pause = 5;
        for (
            var end = DateTime.UtcNow.AddSeconds(PatienceInSeconds);
            DateTime.UtcNow < end;
            await Task.Delay(pause = Math.Min(pause + 10, 150))
        )
        {
            try
            {
                if (await isTrue())
                {
                    return;
                }
            }
            catch (PlaywrightException error) when (error.Message.Contains("navigat", StringComparison.Ordinal))
            {
                // A full load has replaced the document.
            }
        }

        var place = await Page.EvaluateAsync<string>("`scrolled to ${scrollY}, focus on ${document.activeElement?.cloneNode().outerHTML}`");
        Assert.Fail($"Never true: {what}\nAt {Page.Url}, {place}:\n{await Page.InnerTextAsync("body")}\n{string.Join('\n', Console)}");
    }

    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync().WaitAsync(Tools.Patience);
}
