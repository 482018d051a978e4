namespace FileRouting.IntegrationTests.Building;

public sealed class WatchTests
{
    private const string Deny = "public static class Deny { public static GuardResult Check() => GuardResult.Forbid; }";

    /// <summary>Has a hot reload reach one of Blazor's own renderers just after it is disposed, as it can when a request is ending.</summary>
    private const string Race = """
        using System.Reflection;
        using Microsoft.AspNetCore.Components.RenderTree;
        using Microsoft.AspNetCore.Components.Web;
        #pragma warning disable BL0006
        public static class Race
        {
            public static async Task<string> Get(HttpContext context, ILoggerFactory loggers)
            {
                const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
                var html = new HtmlRenderer(context.RequestServices, loggers);
                await html.Dispatcher.InvokeAsync(() => html.RenderComponentAsync<Microsoft.AspNetCore.Components.DynamicComponent>(
                    Microsoft.AspNetCore.Components.ParameterView.FromDictionary(new Dictionary<string, object?> { ["Type"] = typeof(Blank) })));
                await html.DisposeAsync();
                var thrown = new TaskCompletionSource<string>();
                AppDomain.CurrentDomain.FirstChanceException += (_, first) => thrown.TrySetResult(first.Exception.GetType().Name);
                var renderer = typeof(HtmlRenderer).GetFields(Hidden).Select(field => field.GetValue(html)).OfType<Renderer>().Single();
                typeof(Renderer).GetMethod("RenderRootComponentsOnHotReload", Hidden)!.Invoke(renderer, null);
                return $"{Environment.ProcessId} {await thrown.Task}";
            }

            private sealed class Blank : Microsoft.AspNetCore.Components.ComponentBase;
        }
        """;

    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task Every_kind_of_change_goes_live_with_no_key_pressed()
    {
        var app = (await Workshop.BlankAsync())
            .Write("Pages/Index.razor", "home")
            .Write("Pages/Admin.razor", "open")
            .Write("Pages/Guide.md", "# One");

        app.Write("Pages/Race.route.cs", Race);

        // A real build would fail on this lock.
        const string Lock = "version 1\n/gone | GET\n";
        app.Write("routes.lock", Lock);

        // SDK 11 no longer sets this property.
        app.Replace("Demo.csproj", "<Project ", "<Project TreatAsLocalProperty=\"DotNetWatchBuild\" ")
            .AddToProject("<PropertyGroup><DotNetWatchBuild /></PropertyGroup>");
        Enumerable.Range(0, 40).ToList().ForEach(i => app.Write($"Pages/Old/P{i}.md", $"---\norder: {i}\n---\n# Page {i}"));
        using var site = await Site.StartAsync(
            "dotnet",
            ["watch", "--no-launch-profile"],
            app.Folder,
            ("ASPNETCORE_ENVIRONMENT", "Development"),
            ("DOTNET_WATCH_SUPPRESS_LAUNCH_BROWSER", "1"),
            ("Logging__LogLevel__Default", "Warning")
        );
        await site.WaitAsync("/", _ => site.Server.Output.Contains("Waiting for changes"));

        var process = (await site.ExpectAsync("/race", 200)).Text;
        Assert.EndsWith(" ArgumentException", process);
        await LiveAsync(() => app.Write("Pages/Guide.md", "---\ntitle: Two\n---\n# Three"), "/guide", 200, "Two</title>", "Three");
        Assert.Equal(process, (await site.ExpectAsync("/race", 200)).Text);
        await LiveAsync(() => app.Write("Pages/New/deep/[id].razor", "id @Id"), "/new/deep/7", 200, "id 7");
        await LiveAsync(() => app.Write("Pages/New/_Layout.razor", "<p>wrapped</p>@Body"), "/new/deep/7", 200, "wrapped");
        await LiveAsync(
            () => app.Write("Pages/Ping.route.cs", "public static class Ping { public static string Get() => \"pong\"; }"),
            "/ping",
            200,
            "pong"
        );
        await LiveAsync(() => app.Write("Pages/Notes.md", "# Notes"), "/notes", 200, "Notes");

        // A page that was added since the start gains a query value, and a link to it that was compiled before goes on working.
        await LiveAsync(() => app.Write("Pages/Find.razor", "find"), "/find", 200, "find");
        await LiveAsync(() => app.Write("Pages/Index.razor", "home @Urls.Find()"), "/", 200, "home /find");
        await LiveAsync(
            () => app.Write("Pages/Find.razor", "found @Text\n@code { [SupplyParameterFromQuery] public string? Text { get; set; } }"),
            "/find?text=x",
            200,
            "found"
        );
        await site.ExpectAsync("/", 200, "home /find");
        await LiveAsync(() => app.Write("Pages/Index.razor", "home @Urls.Find(text: \"y\")"), "/", 200, "home /find?text=y");
        Assert.Equal(process, (await site.ExpectAsync("/race", 200)).Text);

        app.Write("Pages/[bad.razor", "mended");
        await site.WaitAsync("/", reply => site.Server.Output.Contains("FR1002") && reply.Text.Contains("FR1002"));
        await site.ExpectAsync("/_routes", 200, "FR1002");
        await LiveAsync(() => File.Move(app.PathOf("Pages/[bad.razor"), app.PathOf("Pages/Good.razor")), "/good", 200, "mended");
        await site.WaitAsync("/good", reply => !reply.Text.Contains("FR1002"));

        // The guard is in a new folder, whose event the SDK loses, and the edit is one that it sees at once.
        app.Write("Pages/Admin/_Guard.cs", Deny).Write("Pages/Admin.razor", "SECRET");
        await site.WaitAsync("/admin", reply =>
            reply.Text.Contains("SECRET") ? throw new InvalidOperationException("The edit was live before its guard.") : reply.Status == 403
        );

        // Its link was added by a hot reload, and now goes.
        await LiveAsync(() => app.Delete("Pages/Notes.md"), "/notes", 404);

        // As a checkout of another branch does.
        await LiveAsync(() => app.Delete("Pages").Write("Pages/Other/Index.razor", "branch"), "/other", 200, "branch");
        await site.WaitAsync("/guide", reply => reply.Status == 404);
        Assert.Contains("FileRouting: the app restarts, because", site.Server.Output);
        Assert.DoesNotContain("cannot follow", site.Server.Output);
        Assert.Contains("warning FR1015: /gone has gone", site.Server.Output);
        Assert.Equal(Lock, app.Read("routes.lock"));

        Task LiveAsync(Action change, string url, int status, params string[] texts)
        {
            change();
            return site.WaitAsync(url, reply => reply.Status == status && texts.All(reply.Text.Contains));
        }
    }
}
