using System.Security.Claims;
using Microsoft.AspNetCore.Components.Authorization;

namespace FileRouting.Testing;

/// <summary>The user of a test that has not signed anyone in.</summary>
internal sealed class AnonymousUser : AuthenticationStateProvider
{
    public override Task<AuthenticationState> GetAuthenticationStateAsync() =>
        Task.FromResult(new AuthenticationState(new ClaimsPrincipal(new ClaimsIdentity())));
}
