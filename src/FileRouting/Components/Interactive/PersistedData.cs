using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using FileRouting.Navigation;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Components;

/// <summary>
/// Carries prerendered data to the interactive side, so that loaders need not run twice. A circuit gets a ticket for data
/// that stays on the server. WebAssembly gets JSON in the page, since a circuit could not take that much as a parameter.
/// </summary>
[UnconditionalSuppressMessage(
    "Trimming",
    "IL2026",
    Justification = "The data types belong to assemblies with pages, which are kept whole."
)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
internal sealed class PersistedData : IDisposable
{
    private const string StateKey = "FileRouting.Ticket";
    private const string DeniedKey = "denied";
    private const string ReleaseKey = "release";

    private readonly RouteOutlet outlet;
    private readonly IComponentRenderMode mode;
    private readonly PersistingComponentStateSubscription subscription;

    /// <summary>For a router that is interactive as a whole, whose ticket travels as persisted state.</summary>
    public PersistedData(RouteOutlet outlet, IComponentRenderMode mode)
    {
        (this.outlet, this.mode) = (outlet, mode);
        var state = outlet.Services.GetRequiredService<PersistentComponentState>();
        subscription = state.RegisterOnPersisting(
            () =>
            {
                if (outlet.View is { } view && IssueTicket(view, mode) is { } ticket)
                {
                    state.PersistAsJson(StateKey, ticket);
                }

                return Task.CompletedTask;
            },
            RenderMode.InteractiveServer
        );
    }

    /// <summary>Keeps the data of a view on the server, and returns its ticket. Null when no circuit could use one.</summary>
    public static string? IssueTicket(View view, IComponentRenderMode mode)
    {
        if (mode is InteractiveWebAssemblyRenderMode)
        {
            return null;
        }

        var data = Loaded(view).ToDictionary(frame => frame.Load!.Key, frame => frame.Load!.Data);
        return data.Count == 0
            ? null
            : view.Outlet.Services.GetRequiredService<PrerenderedDataStore>().Issue(view.Outcome.Navigation.User, data);
    }

    /// <summary>Leaves the data in the page, but only that of a tree which the browser has too.</summary>
    public static void Write(RenderTreeBuilder builder, View view, IComponentRenderMode mode)
    {
        if (mode is InteractiveServerRenderMode)
        {
            return;
        }

        var data = new Dictionary<string, JsonElement>();
        if (view.Outlet.Request?.Denial is { } denial)
        {
            // The browser may not know the guard that refused, and would show the page.
            data[DeniedKey] = JsonSerializer.SerializeToElement(denial.Status);
        }

        if (view.Outlet.Table.HasServerLoaders && view.Outlet.Services.GetService<IServerRoutes>() is { } server)
        {
            data[ReleaseKey] = JsonSerializer.SerializeToElement(server.Release);
        }

        foreach (var frame in Loaded(view).Where(frame => frame.File.Source is { ServerOnly: false }))
        {
            try
            {
                data[frame.Load!.Key] = JsonSerializer.SerializeToElement(
                    frame.Load.Data,
                    frame.File.Loader!.DataType,
                    ServerAnswer.DataOptions
                );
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
    public static Func<RouteNavigation, Denial?> Receive(IServiceProvider services, BrowserScript script)
    {
        string? ticket = null;
        services.GetService<PersistentComponentState>()?.TryTakeFromJson(StateKey, out ticket);
        return Receive(services, script, ticket);
    }

    /// <summary>Reads the page now. What it returns gives the data to a navigation whose guards have passed, or repeats the server's denial.</summary>
    public static Func<RouteNavigation, Denial?> Receive(IServiceProvider services, BrowserScript script, string? ticket)
    {
        var inPage = script
            .ReadPersistedData()
            .SelectMany(json => JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(json)!)
            .DistinctBy(pair => pair.Key)
            .ToDictionary();
        if (
            inPage.TryGetValue(ReleaseKey, out var release)
            && !services.GetRequiredService<ServerDataClient>().IsOwnRelease(release.GetString()!)
        )
        {
            return _ => ServerLoad.FullPageLoad;
        }

        return navigation =>
        {
            var onServer = ticket is null ? null : services.GetRequiredService<PrerenderedDataStore>().Redeem(ticket, navigation.User);
            navigation.Prerendered = (key, type) =>
                onServer?.GetValueOrDefault(key) ?? (inPage.TryGetValue(key, out var json) ? Read(json, type) : null);
            return inPage.TryGetValue(DeniedKey, out var status) ? new Denial(status.GetInt32(), null) : null;
        };
    }

    public void Render(RenderTreeBuilder builder)
    {
        if (outlet.View is { } view)
        {
            Write(builder, view, mode);
        }
    }

    public void Dispose() => subscription.Dispose();

    private static IEnumerable<Frame> Loaded(View view) =>
        view.Frames.Where(frame => frame is { File.Loader: not null, Load.Data: not null });

    private static object? Read(JsonElement json, Type type)
    {
        try
        {
            return json.Deserialize(type, ServerAnswer.DataOptions);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or InvalidOperationException)
        {
            return null;
        }
    }
}
