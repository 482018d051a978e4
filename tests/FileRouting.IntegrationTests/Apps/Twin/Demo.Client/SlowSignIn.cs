using System.Security.Claims;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.JSInterop;

namespace Demo.Client;

/// <summary>Knows the request's user at once. In a browser whose URL has <c>?slow</c>, it waits for the script's <c>signIn()</c>.</summary>
public sealed class SlowSignIn(NavigationManager navigation, IJSRuntime script) : AuthenticationStateProvider, IHostEnvironmentAuthenticationStateProvider
{
    private Task<AuthenticationState> state = Task.FromResult(new AuthenticationState(new ClaimsPrincipal(new ClaimsIdentity())));
    private Task<AuthenticationState>? slow;

    private bool IsPrerendering => script.GetType().GetProperty("IsInitialized")?.GetValue(script) is false;

    public override Task<AuthenticationState> GetAuthenticationStateAsync() => !IsPrerendering && navigation.Uri.EndsWith("?slow") ? slow ??= AskAsync() : state;

    public void SetAuthenticationState(Task<AuthenticationState> authenticationStateTask) => state = authenticationStateTask;

    private async Task<AuthenticationState> AskAsync()
    {
        await script.InvokeVoidAsync("eval", "new Promise(done => window.signIn = done)");
        return new AuthenticationState(new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "ada")], "Script")));
    }
}
