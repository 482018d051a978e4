using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>
/// Carries prerendered data to the interactive side, so that loaders need not run twice. A circuit gets a ticket for data
/// that stays on the server. WebAssembly gets JSON in the page, since a circuit could not take that much as a parameter.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only a string is persisted.")]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
internal sealed class PersistedData : IDisposable
{
    private const string StateKey = "FileRouting.Ticket";
    private const string DeniedKey = "denied";
    private const string ReleaseKey = "release";
    private const string UserKey = "user";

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

        var data = Loaded(view).ToDictionary(frame => frame.Load!.Key, frame => frame.Load!.Result!);
        return data.Count == 0 ? null : view.Outlet.Services.GetRequiredService<PrerenderedDataStore>().Issue(view.Outcome.Run.User, data);
    }

    /// <summary>Leaves the data in the page, but only that of a tree which the browser has too.</summary>
    public static void Write(RenderTreeBuilder builder, View view, IComponentRenderMode mode)
    {
        if (mode is InteractiveServerRenderMode)
        {
            return;
        }

        var data = new JsonObject();
        if (view.Outlet.Request?.Verdict is RouteResult.Denied denied)
        {
            // The browser may not know the guard that refused, and would show the page.
            data[DeniedKey] = denied.Status;
        }

        if (view.Outlet.Table.HasServerLoaders && view.Outlet.Services.GetService<IServerRoutes>() is { } server)
        {
            data[ReleaseKey] = server.Release;
        }

        if (StampOfRequest(view) is var user && (user.Length > 0 || view.Outlet.Table.HasServerLoaders))
        {
            data[UserKey] = user;
        }

        foreach (var load in Loaded(view).Select(frame => frame.Load!).Where(load => load.Packed is not null))
        {
            // A node has one parent, and an earlier render may have given it one.
            (load.Packed!.Parent as JsonObject)?.Remove(load.Key);
            data[load.Key] = load.Packed;
        }

        if (data.Count > 0)
        {
            builder.Element(0, "template", null, "data-route-handoff", DataPacker.ToText(data));
        }
    }

    /// <summary>The stamp of the user that a view is being rendered for over HTTP.</summary>
    public static string StampOfRequest(View view) =>
        view.Outlet.Navigator.Scope.Request is { } request
            ? view.Outlet.Services.GetService<IServerRoutes>()?.StampOf(request.Run.User) ?? ""
            : "";

    /// <summary>What a router that has just turned interactive starts from.</summary>
    public static Func<RouteRun, RouteResult?> Receive(IServiceProvider services, BrowserScript script)
    {
        string? ticket = null;
        services.GetService<PersistentComponentState>()?.TryTakeFromJson(StateKey, out ticket);
        return Receive(services, script, ticket);
    }

    /// <summary>Reads the page now. What it returns gives the data to a run whose guards have passed, or repeats the server's denial.</summary>
    public static Func<RouteRun, RouteResult?> Receive(IServiceProvider services, BrowserScript script, string? ticket)
    {
        var inPage = script.ReadPersistedData().SelectMany(DataPacker.Parse).DistinctBy(pair => pair.Key).ToDictionary();
        if (
            inPage.TryGetValue(ReleaseKey, out var release)
            && !services.GetRequiredService<ServerDataClient>().IsOwnRelease((string)release!)
        )
        {
            return _ => new RouteResult.Reload(ReloadCause.NoAnswer);
        }

        if (inPage.TryGetValue(UserKey, out var user) && !services.GetRequiredService<RouteScope>().DocumentUser.Owns((string)user!))
        {
            return _ => new RouteResult.Reload(ReloadCause.UserChanged);
        }

        return run =>
        {
            var onServer = ticket is null ? null : services.GetRequiredService<PrerenderedDataStore>().Redeem(ticket, run.User);
            run.Loaders.Prerendered = (key, file) =>
                onServer?.GetValueOrDefault(key)
                ?? (inPage.GetValueOrDefault(key) is JsonObject packed ? Read(services, packed, file) : null);
            return inPage.TryGetValue(DeniedKey, out var status) ? new RouteResult.Refuse((int)status!, null) : null;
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

    /// <summary>Null when the browser cannot rebuild the data, so that its loader runs again.</summary>
    private static LoadedData? Read(IServiceProvider services, JsonObject packed, ComponentFile file)
    {
        try
        {
            return services.GetRequiredService<DataPacker>().Unpack(packed, file.Loader!.DataType, file.Path);
        }
        catch (DataTransferException error)
        {
            FailureLog.WriteLoadsAgain(services, error);
            return null;
        }
    }
}
