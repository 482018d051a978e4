namespace FileRouting.IntegrationTests.Server;

/// <summary>One app with endpoints, guards and loaders, running both published and as <c>dotnet run</c> would.</summary>
public sealed class Backend : IAsyncLifetime
{
    public TestApp App { get; private set; }

    public Site Production { get; private set; }

    public Site Development { get; private set; }

    public int Http2Port { get; } = Site.FreePort();

    public static TheoryData<bool> Both => [true, false];

    public static (string, string) NewDatabase() => ("Database", Path.Combine(Workshop.NewFolder(), "store.db"));

    public static string NewId() => Guid.NewGuid().ToString("N");

    /// <summary>Posts a Blazor form, with the antiforgery token that this visitor would have.</summary>
    public static async Task<Reply> PostFormAsync(Site site, string target, string form, string then, params (string Name, string Value)[] headers) =>
        await PostAsync(site, target, token => new FormUrlEncodedContent([new("_handler", form), new("Then", then), new("__RequestVerificationToken", token)]), headers);

    public static async Task<Reply> PostAsync(Site site, string target, Func<string, HttpContent> content, params (string Name, string Value)[] headers)
    {
        var page = await site.GetAsync("/open", [.. headers.Where(header => header.Name == "X-User")]);
        return await site.SendAsync("POST", target, content(page.Html.QuerySelector("input").GetAttribute("value")), [("Cookie", page.Header("Set-Cookie").Split(';')[0]), .. headers]);
    }

    public Site Pick(bool published) => published ? Production : Development;

    public async Task<string> TraceAsync(string id) => (await Production.GetAsync("/trace/" + id)).Text;

    public async Task InitializeAsync()
    {
        App = (await Workshop.BlankAsync()).CopyIn("HandWritten").CopyIn("Backend").AddToProject("""
            <ItemGroup>
              <PackageReference Include="Microsoft.AspNetCore.OpenApi" Version="10.0.12" />
              <PackageReference Include="Microsoft.OpenApi" Version="2.13.1" />
              <PackageReference Include="Microsoft.EntityFrameworkCore.Sqlite" Version="10.0.12" />
            </ItemGroup>
            """);
        await App.PublishAsync("-c", "Debug");
        Production = await App.ServeAsync(NewDatabase(), ("Http2Port", $"{Http2Port}"));
        Development = await App.RunAsync(NewDatabase());
    }

    public Task DisposeAsync()
    {
        Production?.Dispose();
        Development?.Dispose();
        return Task.CompletedTask;
    }
}

[CollectionDefinition(nameof(Backend))]
public sealed class BackendTests : ICollectionFixture<Backend>;
