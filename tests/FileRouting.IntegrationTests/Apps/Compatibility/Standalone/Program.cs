using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<Standalone.App>("#app");
builder.Services.AddFileRouting(routes => routes.MountLazy("Folders", "/lazy"));
await builder.Build().RunAsync();
