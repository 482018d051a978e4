using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Interop;

/// <summary>The two defaults of bUnit that throw when a router meets them. It knows bUnit by name, so that no app depends on it.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Test projects are not trimmed.")]
internal sealed class BunitContext(object context)
{
    /// <summary>Null for services that are not bUnit's.</summary>
    public static BunitContext? FindIn(IServiceCollection services) =>
        services.FirstOrDefault(service => service.ServiceType.FullName == "Bunit.BunitContext")?.ImplementationInstance is { } context
            ? new BunitContext(context)
            : null;

    /// <summary>They throw when they are asked who the user is, which every navigation does.</summary>
    public static void RemoveAuthorizationPlaceholders(IServiceCollection services)
    {
        var placeholders = services.Where(service =>
            (service.ServiceType == typeof(AuthenticationStateProvider) || service.ServiceType == typeof(IAuthorizationService))
            && service.ImplementationType?.FullName?.StartsWith("Bunit.TestDoubles.Placeholder", StringComparison.Ordinal) == true
        );
        foreach (var placeholder in placeholders.ToList())
        {
            services.Remove(placeholder);
        }
    }

    /// <summary>Reading <c>RendererInfo</c> throws until a test has set it. Where the test has not, this makes it a circuit's.</summary>
    public void EnsureRendererInfo()
    {
        var renderer = context.GetType().GetProperty("Renderer")!.GetValue(context)!;
        try
        {
            _ = renderer.GetType().GetProperty(nameof(RendererInfo), BindingFlags.Instance | BindingFlags.NonPublic)!.GetValue(renderer);
        }
        catch (TargetInvocationException)
        {
            renderer.GetType().GetMethod("SetRendererInfo")!.Invoke(renderer, [new RendererInfo("Server", isInteractive: true)]);
        }
    }
}
