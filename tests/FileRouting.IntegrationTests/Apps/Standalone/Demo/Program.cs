using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<FileRouter>("#app");
builder.RootComponents.Add<RouteHeadOutlet>("head::after");
builder.Services.AddFileRouting(routes => routes.MountLazy("Reports", "/reports"));
await builder.Build().RunAsync();
