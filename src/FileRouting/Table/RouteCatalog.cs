using System.Reflection;
using System.Reflection.Metadata;
using FileRouting.Generated;
using FileRouting.Table;

[assembly: MetadataUpdateHandler(typeof(RouteCatalog))]

namespace FileRouting.Table;

/// <summary>Holds the app's current table, and replaces it after a hot reload or when an assembly arrives.</summary>
internal sealed class RouteCatalog
{
    private static int reloads;

    private readonly Lock gate = new();
    private readonly HashSet<Assembly> scanned = [];
    private volatile RouteTable? table;
    private int tableReloads;

    public RouteCatalog(FileRoutingOptions options, AppHost host)
    {
        Mounts = options.Mounts;
        Host = host;
        Current = this;
    }

    /// <summary>Raised after a hot reload.</summary>
    public static event Action? Reloaded;

    /// <summary>The catalog behind <see cref="RouteTree"/>.</summary>
    public static RouteCatalog? Current { get; private set; }

    /// <summary>How many hot reloads there have been.</summary>
    public static int Reloads => reloads;

    public AppHost Host { get; }

    public List<Mount> Mounts { get; }

    public RouteTable Table
    {
        get
        {
            if (Host.PendingGuards?.HasNews() == true)
            {
                table = null;
            }

            return table is { } current && tableReloads == reloads ? current : Rebuild();
        }
    }

    /// <summary>Called by the runtime after a hot reload, before any <c>UpdateApplication</c>.</summary>
    public static void ClearCache(Type[]? _) => Interlocked.Increment(ref reloads);

    /// <summary>Called by the runtime after a hot reload.</summary>
    public static void UpdateApplication(Type[]? _) => Reloaded?.Invoke();

    /// <summary>Makes sure that the <c>@page</c> components of an assembly are in the table.</summary>
    public void Include(Assembly assembly)
    {
        // This comes before the lock, which another thread holds while it builds the first table.
        if (Mounts.Exists(mount => mount.Assembly == assembly))
        {
            return;
        }

        lock (gate)
        {
            if (scanned.Contains(assembly))
            {
                return;
            }

            RequireNoTree(assembly);
            scanned.Add(assembly);
            table = null;
        }
    }

    /// <summary>Refuses an assembly whose pages would be served without the guards of their folders.</summary>
    private static void RequireNoTree(Assembly assembly)
    {
        if (assembly.GetCustomAttribute<RouteSourceAttribute>() is { } source)
        {
            throw new InvalidOperationException(
                $"{assembly.GetName().Name} has file routes that the app has not mounted. In Program.cs, write: "
                + $"builder.Services.AddFileRouting(routes => routes.Mount(typeof({source.GetType().Namespace}.Urls).Assembly));");
        }
    }

    public async Task LoadAsync(Mount mount, IServiceProvider services)
    {
        var loaded = Host.LoadAssembly is { } load ? await load(services, mount.Name) : [];
        lock (gate)
        {
            mount.Assembly ??= loaded.FirstOrDefault(assembly => assembly.GetName().Name == mount.Name) ?? Assembly.Load(mount.Name);
            table = null;
        }
    }

    private RouteTable Rebuild()
    {
        lock (gate)
        {
            var seen = reloads;
            if (table is not { } current || tableReloads != seen)
            {
                table = current = TableBuilder.Build(Mounts, scanned, Host.IsDevelopment, Host.PendingGuards, Host.Constraints);
                tableReloads = seen;
            }

            return current;
        }
    }
}
