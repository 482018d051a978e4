using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using FileRouting.Guards;
using FileRouting.Loaders;
using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Routers;

/// <summary>
/// Carries prerendered data to the interactive side, so that loaders need not run twice. A circuit gets a ticket for data
/// that stays on the server. WebAssembly gets JSON in the page, since a circuit could not take that much as a parameter.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The data types belong to assemblies with pages, which are kept whole.")]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
internal sealed class Handoff : IDisposable
{
    private const string StateKey = "FileRouting.Ticket";
    private const string DeniedKey = "denied";

    private static readonly JsonSerializerOptions Json = new() { IncludeFields = true };

    private readonly Presenter presenter;
    private readonly IComponentRenderMode mode;
    private readonly PersistingComponentStateSubscription subscription;

    /// <summary>For a router that is interactive as a whole, whose ticket travels as persisted state.</summary>
    public Handoff(Presenter presenter, IComponentRenderMode mode)
    {
        (this.presenter, this.mode) = (presenter, mode);
        var state = presenter.Services.GetRequiredService<PersistentComponentState>();
        subscription = state.RegisterOnPersisting(
            () =>
            {
                if (presenter.View is { } view && Ticket(view, mode) is { } ticket)
                {
                    state.PersistAsJson(StateKey, ticket);
                }

                return Task.CompletedTask;
            },
            RenderMode.InteractiveServer);
    }

    /// <summary>Null when no circuit could use one.</summary>
    public static string? Ticket(View view, IComponentRenderMode mode) =>
        mode is not InteractiveWebAssemblyRenderMode && Loaded(view).ToDictionary(frame => frame.Run!.Key, frame => frame.Run!.Data) is { Count: > 0 } data
            ? view.Presenter.Services.GetRequiredService<TicketStore>().Issue(view.Visit.User, data)
            : null;

    /// <summary>Leaves the data in the page, but only that of a tree which the browser has too.</summary>
    public static void Write(RenderTreeBuilder builder, View view, IComponentRenderMode mode)
    {
        if (mode is InteractiveServerRenderMode)
        {
            return;
        }

        var data = new Dictionary<string, JsonElement>();
        if (view.Presenter.Request?.Denial is { } denial)
        {
            // The browser may not know the guard that refused, and would show the page.
            data[DeniedKey] = JsonSerializer.SerializeToElement(denial.Status);
        }

        foreach (var frame in Loaded(view).Where(frame => frame.File.Source is { ServerOnly: false }))
        {
            try
            {
                data[frame.Run!.Key] = JsonSerializer.SerializeToElement(frame.Run.Data, frame.File.Loader!.DataType, Json);
            }
            catch (Exception error) when (error is JsonException or NotSupportedException)
            {
                // The loader runs again in the browser.
            }
        }

        if (data.Count > 0)
        {
            builder.Element(0, "template", null, "data-route-handoff", JsonSerializer.Serialize(data));
        }
    }

    /// <summary>What a router that has just turned interactive starts from.</summary>
    public static Func<Visit, Denial?> Receive(Presenter presenter, BrowserScript script) =>
        Receive(presenter, script, presenter.Services.GetService<PersistentComponentState>()?.TryTakeFromJson<string>(StateKey, out var ticket) == true ? ticket : null);

    public static Func<Visit, Denial?> Receive(Presenter presenter, BrowserScript script, string? ticket)
    {
        var sent = script.ReadHandoff().SelectMany(json => JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(json)!).DistinctBy(pair => pair.Key).ToDictionary();
        return visit =>
        {
            var held = ticket is null ? null : presenter.Services.GetRequiredService<TicketStore>().Redeem(ticket, visit.User);
            visit.Prerendered = (key, type) => held?.GetValueOrDefault(key) ?? (sent.TryGetValue(key, out var json) ? Read(json, type) : null);
            return sent.TryGetValue(DeniedKey, out var status) ? new Denial(status.GetInt32(), null) : null;
        };
    }

    public void Render(RenderTreeBuilder builder)
    {
        if (presenter.View is { } view)
        {
            Write(builder, view, mode);
        }
    }

    public void Dispose() => subscription.Dispose();

    private static IEnumerable<Frame> Loaded(View view) => view.Frames.Where(frame => frame is { File.Loader: not null, Run.Data: not null });

    private static object? Read(JsonElement json, Type type)
    {
        try
        {
            return json.Deserialize(type, Json);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or InvalidOperationException)
        {
            return null;
        }
    }
}
