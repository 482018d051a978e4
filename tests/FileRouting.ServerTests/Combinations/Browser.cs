using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.JSInterop;

namespace FileRouting.ServerTests.Combinations;

/// <summary>Stands for the address bar and the script of one request or circuit.</summary>
public sealed class Browser
    : NavigationManager,
        IHostEnvironmentNavigationManager,
        INavigationInterception,
        IScrollToLocationHash,
        IJSRuntime
{
    private object router;

    /// <summary>The <c>ReloadAsync</c> of the first page that has shown.</summary>
    public Func<Task> ReloadPage { get; set; }

    /// <summary>Calls the router as the script does when the user points at a link.</summary>
    public Task PrefetchAsync(string url) => (Task)router.GetType().GetMethod("Prefetch").Invoke(router, [ToAbsoluteUri(url).AbsoluteUri]);

    void IHostEnvironmentNavigationManager.Initialize(string baseUri, string uri) => Initialize(baseUri, uri);

    void IHostEnvironmentNavigationManager.Initialize(string baseUri, string uri, Func<string, Task> onNavigateTo) =>
        Initialize(baseUri, uri);

    public Task EnableNavigationInterceptionAsync() => Task.CompletedTask;

    public Task RefreshScrollPositionForHash(string locationAbsolute) => Task.CompletedTask;

    public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object[] args) => InvokeAsync<TValue>(identifier, default, args);

    public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken cancellationToken, object[] args)
    {
        if (identifier == "FileRouting._router")
        {
            router = args[0].GetType().GetProperty("Value").GetValue(args[0]);
        }

        return default;
    }

    protected override void NavigateToCore(string uri, NavigationOptions options)
    {
        Uri = ToAbsoluteUri(uri).AbsoluteUri;
        NotifyLocationChanged(isInterceptedLink: true);
    }
}
