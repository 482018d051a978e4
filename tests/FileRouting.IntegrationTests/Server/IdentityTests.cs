using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Server;

public sealed class IdentityTests
{
    private const string Email = "ada@example.org";
    private const string Password = "Correct-horse-1";

    [Fact]
    public async Task The_stock_app_with_accounts_gains_a_guarded_folder_and_keeps_its_pages()
    {
        var app = (await (await Workshop.NewAsync("blazor", "-au", "Individual", "--no-restore")).AddPackageAsync())
            .CopyIn("Identity")
            .Replace(
                "Program.cs",
                "var app = builder.Build();",
                "MudBlazor.Services.ServiceCollectionExtensions.AddMudServices(builder.Services.AddFileRouting());\nvar app = builder.Build();"
            )
            .Replace("Program.cs", "MapRazorComponents", "MapFileRoutes")
            .Replace("Components/App.razor", "</body>", """<script src="_content/MudBlazor/MudBlazor.min.js"></script></body>""")
            .AddToProject("""<ItemGroup><PackageReference Include="MudBlazor" Version="9.14.0" /></ItemGroup>""");

        // .NET 11 has warnings of its own about the stock app's code.
        Assert.DoesNotMatch(NextFramework.IsChosen ? "warning FR" : @"warning (FR|CS|RZ|BL)\d", await app.DotnetAsync("build"));
        using var site = await app.RunAsync();
        await using var context = await (await Tools.BrowserAsync()).NewContextAsync(new() { BaseURL = site.Origin });
        context.SetDefaultTimeout(90_000);
        var page = await context.NewPageAsync();

        await page.GotoAsync("/Account/Register");
        await FillAsync(("Email", Email), ("Password", Password), ("ConfirmPassword", Password));
        await page.ClickAsync("text=Click here to confirm your account");
        await page.WaitForSelectorAsync("text=Thank you for confirming your email");

        await page.GotoAsync("/members");
        await FillAsync(("Email", Email), ("Password", Password));
        await page.WaitForSelectorAsync($"article h1:text-is('Welcome {Email}')");

        await UseMudBlazorAsync(page);

        await page.GotoAsync("/Account/Manage");
        await FillAsync(("PhoneNumber", "555 0100"));
        await page.WaitForSelectorAsync("text=Your profile has been updated");

        // These answer only in the middle of a flow, and reach the developer page, as in the stock app, when they are opened alone.
        string[] midFlow = ["LoginWith2fa", "LoginWithRecoveryCode", "Disable2fa", "GenerateRecoveryCodes"];
        var stock = Directory
            .EnumerateFiles(app.PathOf("Components"), "*.razor", SearchOption.AllDirectories)
            .Select(file => Regex.Match(File.ReadAllText(file), "@page \"([^\"]+)\"").Groups[1].Value.Replace("{Id}", "AAAA"))
            .Where(url => url.Length > 0)
            .ToList();
        Assert.True(stock.Count > 30);
        foreach (var url in stock)
        {
            var reply = await context.APIRequest.GetAsync(url, new() { Timeout = 90_000 });
            var fails = midFlow.Contains(url.Split('/')[^1]);
            Assert.Equal((url, fails ? 500 : 200), (url, reply.Status));
            Assert.Contains(fails ? "System.InvalidOperationException" : "class=\"sidebar\"", await reply.TextAsync());
        }

        await page.GotoAsync("/members");
        await page.ClickAsync("button:has-text('Logout')");
        await page.WaitForSelectorAsync("h1:text-is('Log in')");
        Assert.Contains("/Account/Login?ReturnUrl=%2Fmembers", (await site.ExpectAsync("/members", 302)).Header("Location"));
        await site.ExpectAsync("/Account/Manage", 302);
        await site.ExpectAsync("/nothing", 404, "Sorry, the content you are looking for does not exist.");

        async Task FillAsync(params (string Name, string Text)[] fields)
        {
            foreach (var (name, text) in fields)
            {
                await page.FillAsync($"[name='Input.{name}']", text);
            }

            await page.ClickAsync("article button.btn-primary");
        }
    }

    /// <summary>In an interactive folder, the drawer that was opened on one page is still open on the next.</summary>
    private static async Task UseMudBlazorAsync(Microsoft.Playwright.IPage page)
    {
        await page.GotoAsync("/members/desk");
        await page.ClickAsync("button:has-text('Open the drawer')");
        await page.ClickAsync(".mud-drawer--open a");
        await page.ClickAsync("button:has-text('Ask')");
        await page.ClickAsync(".mud-dialog button:has-text('Certainly')");
        await page.WaitForSelectorAsync(".mud-snackbar:has-text('Answered')");
        await page.WaitForSelectorAsync(".mud-drawer--open");
        await page.ScreenshotAsync(new() { Path = Path.Combine(Workshop.Repository, "artifacts", "screenshots", "mudblazor.png") });
    }
}
