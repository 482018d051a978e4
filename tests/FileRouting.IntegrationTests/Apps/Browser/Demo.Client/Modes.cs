using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Demo.Client;

/// <summary>One build serves every render mode. The server's DEMO_MODE picks it.</summary>
public static class Modes
{
    public static IComponentRenderMode? Page => Read("Page");

    public static IComponentRenderMode? Folder => Read("Folder");

    public static IComponentRenderMode? Global => Read("Global");

    private static IComponentRenderMode? Read(string scope) => Environment.GetEnvironmentVariable("DEMO_MODE")?.Replace(scope, "") switch
    {
        "Server" => RenderMode.InteractiveServer,
        "WebAssembly" => RenderMode.InteractiveWebAssembly,
        "Auto" => RenderMode.InteractiveAuto,
        _ => null,
    };
}
