using System.Text;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes <c>AddFileRouting</c>. It is generated because it must know its own assembly, and the kind of app, with no reflection.</summary>
internal static class SetupWriter
{
    private const string Services = "global::Microsoft.Extensions.DependencyInjection.IServiceCollection";
    private const string Require = "global::Microsoft.Extensions.DependencyInjection.ServiceProviderServiceExtensions.GetRequiredService";
    private const string WebAssembly = "global::Microsoft.AspNetCore.Components.WebAssembly";

    public static void Write(StringBuilder code, Settings settings)
    {
        if (settings.Kind == ProjectKind.Library)
        {
            return;
        }

        var start = $"services, typeof({Global(settings.RootNamespace)}.RouteSource).Assembly, configure";
        code.Append(
            $$"""

            namespace FileRouting
            {
                internal static class FileRoutingSetup
                {
                    /// <summary>Adds this app's route tree, and any that <paramref name="configure"/> mounts.</summary>
                    public static {{Services}} AddFileRouting(
                        this {{Services}} services, global::System.Action<FileRoutingOptions>? configure = null) =>
                        {{(settings.HasServer ? Server(settings, start) : Client(settings, start))}};
                }
            }

            """.Replace("\r\n", "\n")
        );
    }

    private static string Server(Settings settings, string start) =>
        $"Generated.ServerSetup.Add({start}, {Literal(settings.PagesDir)}, {Literal(char.ToUpperInvariant(settings.Style[0]) + settings.Style[1..].ToLowerInvariant())}"
        + (settings.UrlCase.Equals("Preserve", StringComparison.OrdinalIgnoreCase) ? ", preservesCase: true)" : ")");

    private static string Client(Settings settings, string start)
    {
        var inBrowser = settings.Kind is ProjectKind.WebAssembly or ProjectKind.HostedClient;
        return string.Join(
            ",\n                ",
            $"Generated.RouteSetup.AddClient({start}",
            "hasServer: " + (settings.Kind == ProjectKind.HostedClient ? "true" : "false"),
            "hashUrls: " + (settings.HashUrls ? "true" : "false"),
            "isDevelopment: "
                + (
                    inBrowser
                        ? $"provider => {Require}<{WebAssembly}.Hosting.IWebAssemblyHostEnvironment>(provider).Environment == \"Development\""
                        : "null"
                ),
            "loadAssembly: "
                + (
                    inBrowser
                        ? $"(provider, name) => {Require}<{WebAssembly}.Services.LazyAssemblyLoader>(provider).LoadAssembliesAsync([name + \".wasm\"]))"
                        : "null)"
                )
        );
    }
}
