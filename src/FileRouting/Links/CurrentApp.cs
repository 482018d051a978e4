using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

[assembly: MetadataUpdateHandler(typeof(CurrentApp))]

namespace FileRouting.Links;

/// <summary>
/// The process-wide state, apart from the mount that each generated <c>Urls</c> keeps in its <c>TreePatterns</c>.
/// <c>Urls</c>, <c>Modals</c>, <c>RouteTree</c> and <c>RouteCache</c> are static, so
/// they ask here which app, request and page the calling code runs for. Hot reload is static too, and reaches each app from here.
/// </summary>
internal static class CurrentApp
{
    private static readonly ConditionalWeakTable<RouteApp, object?> Started = [];
    private static readonly AsyncLocal<IAppRequest?> Requests = new();

    /// <summary>On a server, the renderer of each request and each circuit has a synchronization context of its own.</summary>
    private static readonly ConditionalWeakTable<SynchronizationContext, Renderer> Renderers = [];

    private static RouteApp? latest;
    private static Renderer? browserRenderer;

    /// <summary>Outside any renderer or request, this is the app that started last. Null until one has.</summary>
    public static RouteApp? App => CallingRenderer?.App ?? Request?.App ?? latest;

    /// <summary>It flows to all the work that the request starts.</summary>
    public static IAppRequest? Request
    {
        get => Requests.Value;
        set => Requests.Value = value;
    }

    /// <summary>That of the renderer that is calling, if <see cref="AttachRenderer"/> was called for it.</summary>
    public static NavigationManager? NavigationManager => CallingRenderer?.NavigationManager;

    /// <summary>Whether the route is kept after <c>#</c>. Only standalone WebAssembly, which has one app, can do so.</summary>
    public static bool UsesHash { get; set; }

    /// <summary>Whether any tree of the process has locales. Where none has, a link need not look for them.</summary>
    public static bool MayHaveLocales { get; set; }

    /// <summary>The same for subdomains.</summary>
    public static bool MayHaveSubdomains { get; set; }

    /// <summary>The locale that WebAssembly has started in. Null anywhere else.</summary>
    public static string? LocaleOfBrowser { get; set; }

    /// <summary>The pattern for a link from an edition, or from that of the calling code.</summary>
    public static UrlPattern LinkTo(UrlPattern url, Edition? from = null) =>
        MayHaveLocales && App?.Catalog.Table.Editions is { } editions ? editions.LinkIn(url, EditionAmong(editions, from)) : url;

    /// <summary>
    /// The known edition, or else that of the calling circuit, whose code may be running for another user's event and so in that
    /// user's culture. Anywhere else it is the one that the culture names.
    /// </summary>
    public static Edition EditionAmong(Editions editions, Edition? known = null) =>
        editions.Find(known?.Name ?? CallingRenderer?.Edition?.Name) ?? editions.OfCulture;

    /// <summary>
    /// Gives the calling method, and all that it starts, the base path and the locale of its renderer, in the place of those of
    /// whoever raised the event. Call it from an async method, which keeps the change from its own caller.
    /// </summary>
    public static void FollowRenderer()
    {
        if (!OperatingSystem.IsBrowser() && CallingRenderer is { IsCircuit: true } renderer)
        {
            Request = renderer;
            renderer.Edition?.UseCulture();
        }
    }

    /// <summary>Call it on the circuit's own synchronization context.</summary>
    public static void AttachCircuit(RouteApp app, NavigationManager navigationManager, Edition? edition)
    {
        if (SynchronizationContext.Current is { } context)
        {
            Renderers.AddOrUpdate(context, new Renderer(app, navigationManager) { IsCircuit = true, Edition = edition });
        }
    }

    private static Renderer? CallingRenderer =>
        SynchronizationContext.Current is { } context && Renderers.TryGetValue(context, out var renderer) ? renderer : browserRenderer;

    public static RouteApp Start(RouteApp app)
    {
        Started.Add(app, null);
        return latest = app;
    }

    /// <summary>Gives the calling test its own app. It never takes the place of a server that other tests are using.</summary>
    public static void StartInTest(IAppRequest test)
    {
        Request = test;
        Interlocked.CompareExchange(ref latest, test.App, null);
    }

    /// <summary>Call it on the renderer's own synchronization context.</summary>
    public static void AttachRenderer(RouteApp app, NavigationManager navigationManager)
    {
        if (OperatingSystem.IsBrowser())
        {
            browserRenderer = new Renderer(app, navigationManager);
        }
        else if (SynchronizationContext.Current is { } context)
        {
            Renderers.TryAdd(context, new Renderer(app, navigationManager));
        }
    }

    /// <summary>Called by the .NET runtime after a hot reload, before any <c>UpdateApplication</c>.</summary>
    public static void ClearCache(Type[]? _)
    {
        foreach (var started in Started)
        {
            started.Key.Catalog.Invalidate();
        }
    }

    /// <summary>Called by the .NET runtime after a hot reload.</summary>
    public static void UpdateApplication(Type[]? _)
    {
        foreach (var started in Started)
        {
            started.Key.Catalog.AnnounceReload();
        }
    }

    private sealed record Renderer(RouteApp App, NavigationManager NavigationManager) : IAppRequest
    {
        public bool IsCircuit { get; init; }

        public Edition? Edition { get; init; }

        public string PathBase => AppAddress.BasePathOf(NavigationManager);

        public string Origin => AppAddress.OriginOf(NavigationManager);
    }
}
