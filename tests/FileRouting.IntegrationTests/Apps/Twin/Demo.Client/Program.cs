using System.Runtime.InteropServices.JavaScript;
using Demo.Client;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
#pragma warning disable CA1416 // Only a browser runs this.
if (JSHost.GlobalThis.GetPropertyAsJSObject("location")!.GetPropertyAsString("search") is var query && query == "?read-user")
{
    builder.Services.AddAuthorizationCore().AddCascadingAuthenticationState().AddAuthenticationStateDeserialization();
}
else if (query != "?no-users")
{
    builder.Services.AddAuthorizationCore().AddCascadingAuthenticationState().AddScoped<AuthenticationStateProvider, SlowSignIn>();
}

await builder.Build().RunAsync();
