using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>A browser tab that notes every console error, exception and failed response.</summary>
public sealed class Visitor(IBrowserContext context, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    public ConcurrentQueue<string> Faults { get; } = new();

    public static async Task<Visitor> OpenAsync(string origin)
    {
        var context = await (await Tools.BrowserAsync()).NewContextAsync(new() { BaseURL = origin, ReducedMotion = ReducedMotion.Reduce });
        context.SetDefaultTimeout(90_000);
        var visitor = new Visitor(context, await context.NewPageAsync().WaitAsync(Tools.Patience));
        visitor.Page.Console += (_, message) => visitor.Note(message.Type == "error", message.Text);
        visitor.Page.PageError += (_, error) => visitor.Note(true, error);
        visitor.Page.Response += (_, response) =>
            visitor.Note(
                response.Status >= 400 || !response.Url.StartsWith(origin, StringComparison.Ordinal),
                $"{response.Status} {response.Url}"
            );
        return visitor;
    }

    /// <summary>Waits until an element with this text shows.</summary>
    public async Task SeeAsync(string selector, string text)
    {
        try
        {
            await page.Locator(selector, new() { HasTextString = text }).First.WaitForAsync();
        }
        catch (TimeoutException)
        {
            Assert.Fail(
                $"{page.Url} has no {selector} with '{text}':\n{string.Join('\n', Faults)}\n{await page.EvaluateAsync<string>("document.body?.innerText ?? document.documentElement?.outerHTML")}"
            );
        }
    }

    /// <summary>Clicks the link with this text, and waits for the heading of its page.</summary>
    public async Task FollowAsync(string link, string heading)
    {
        var target = page.Locator("a", new() { HasTextString = link }).First;
        await target.WaitForAsync();

        // The old page may have that heading too. Chromium can hang when a test then closes the tab in mid-navigation.
        var headings = page.Locator(":is(h1, h2)", new() { HasTextString = heading });
        await headings.EvaluateAllAsync<object>("all => all.forEach(each => each.dataset.old = '')");
        await target.ClickAsync();
        await SeeAsync(":is(h1, h2):not([data-old])", heading);
    }

    /// <summary>Checks the page at two widths, light and dark, and leaves a picture of each in <c>artifacts/screenshots</c>.</summary>
    public async Task InspectAsync(string name)
    {
        foreach (var (width, height) in ((int, int)[])[(360, 740), (1200, 800)])
        {
            foreach (var scheme in (ColorScheme[])[ColorScheme.Light, ColorScheme.Dark])
            {
                await page.SetViewportSizeAsync(width, height);
                await page.EmulateMediaAsync(new() { ColorScheme = scheme });
                await page.ScreenshotAsync(
                    new() { Path = Path.Combine(Workshop.Repository, "artifacts", "screenshots", $"{name}-{width}-{scheme}.png") }
                );
                Note(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"), $"scrolls sideways at {width}");
                foreach (var violation in (await page.RunAxe()).Violations)
                {
                    Note(true, $"{violation.Id} at {width}, {scheme}: {violation.Nodes[0].Html}");
                }
            }
        }
    }

    public void AssertNoFaults() => Assert.True(Faults.IsEmpty, string.Join('\n', Faults));

    public async ValueTask DisposeAsync() => await context.CloseAsync().WaitAsync(Tools.Patience);

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            Faults.Enqueue($"{page.Url}: {text}");
        }
    }
}
