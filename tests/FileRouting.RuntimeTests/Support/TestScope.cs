using System.Security.Claims;
using FileRouting.Generated;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace FileRouting.RuntimeTests.Support;

/// <summary>An app with the test <see cref="SiteAttribute"/>, and one user's scope of it.</summary>
internal sealed class TestScope : IAsyncDisposable
{
    private readonly ServiceProvider root;
    private readonly Users users = new();

    public TestScope(string basePath = "")
    {
        var services = new ServiceCollection()
            .AddLogging()
            .AddAuthorizationCore()
            .AddSingleton(Journal)
            .AddSingleton<AuthenticationStateProvider>(users)
            .AddSingleton<NavigationManager, Address>()
            .AddSingleton<IJSRuntime, NoScript>();
        RouteSetup.Add(services, typeof(TestScope).Assembly, null, _ => new AppHost
        {
            HasServer = true,
            IsDevelopment = false,
            BasePath = basePath,
        });
        root = services.BuildServiceProvider();
        Services = root.CreateScope().ServiceProvider;
        App = Services.GetRequiredService<RouteApp>();
    }

    public IServiceProvider Services { get; }

    public RouteApp App { get; }

    public Journal Journal { get; } = new();

    public ClaimsPrincipal User => users.Current;

    public void SignIn(params string[] teams) =>
        users.Current = new ClaimsPrincipal(new ClaimsIdentity(teams.Select(team => new Claim("team", team)), "Test"));

    public ResolvedRoute Resolve(string url, bool asModal = false)
    {
        var (path, query) = url.IndexOf('?') is >= 0 and var mark ? (url[..mark], url[mark..]) : (url, "");
        var table = App.Catalog.Table;
        return asModal
            ? table.ResolveModal(table.ResolveUnmatched("/", $"?modal={path[1..]}{query.Replace('?', '&')}"))
            : table.Resolve(path, query) ?? table.ResolveUnmatched(path, query);
    }

    public ValueTask DisposeAsync() => root.DisposeAsync();

    private sealed class Users : AuthenticationStateProvider
    {
        public ClaimsPrincipal Current { get; set; } = new(new ClaimsIdentity());

        public override Task<AuthenticationState> GetAuthenticationStateAsync() => Task.FromResult(new AuthenticationState(Current));
    }

    private sealed class Address : NavigationManager
    {
        public Address() => Initialize("http://app.test/", "http://app.test/");

        protected override void NavigateToCore(string uri, bool forceLoad) => Uri = ToAbsoluteUri(uri).AbsoluteUri;
    }

    private sealed class NoScript : IJSRuntime
    {
        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object[] args) => default;

        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken cancellationToken, object[] args) => default;
    }
}
