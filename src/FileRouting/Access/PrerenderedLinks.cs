using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>Tells an interactive menu which links it showed while it was prerendered, so that they do not blink while it asks again.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only a string is persisted.")]
internal sealed class PrerenderedLinks(IServiceProvider services)
{
    private const string Key = "FileRouting.Links";

    private readonly PersistentComponentState? state = services.GetService<PersistentComponentState>();
    private HashSet<string>? shown;

    public void Add(string url)
    {
        if (shown is null)
        {
            // The subscription ends with the request.
            shown = [];
            _ = state?.RegisterOnPersisting(PersistAsync, RenderMode.InteractiveAuto);
        }

        shown.Add(url);
    }

    public bool Has(string url) =>
        (shown ??= state?.TryTakeFromJson<string>(Key, out var links) == true ? [.. links!.Split('\n')] : []).Contains(url);

    public void Remove(string url) => shown?.Remove(url);

    private Task PersistAsync()
    {
        state!.PersistAsJson(Key, string.Join('\n', shown!));
        return Task.CompletedTask;
    }
}
