using Demo.Client;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.Services.AddAuthorizationCore().AddCascadingAuthenticationState().AddScoped<AuthenticationStateProvider, SlowSignIn>();
await builder.Build().RunAsync();
