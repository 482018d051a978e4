using System.Reflection;

namespace FileRouting.Tree;

/// <summary>Holds the app's current table, and replaces it after a hot reload or when an assembly arrives.</summary>
internal sealed class RouteCatalog
{
    private readonly Lock gate = new();
    private readonly HashSet<Assembly> scanned = [];
    private volatile RouteTable? table;
    private int reloads;
    private int tableReloads;

    public RouteCatalog(FileRoutingOptions options, AppHost host)
    {
        Mounts = options.Mounts;
        Host = host;
    }

    /// <summary>Raised after a hot reload.</summary>
    public event Action? Reloaded;

    /// <summary>How many hot reloads there have been.</summary>
    public int Reloads => reloads;

    public AppHost Host { get; }

    public List<Mount> Mounts { get; }

    public RouteTable Table
    {
        get
        {
            if (Host.PendingGuards?.HasNewGuardFile() == true)
            {
                table = null;
            }

            return table is { } current && tableReloads == reloads ? current : Rebuild();
        }
    }

    /// <summary>The first step of a hot reload: the next reader gets a new table.</summary>
    public void Invalidate() => Interlocked.Increment(ref reloads);

    /// <summary>The second step of a hot reload.</summary>
    public void AnnounceReload() => Reloaded?.Invoke();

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
        if (IRouteSource.Of(assembly) is { } source)
        {
            throw new InvalidOperationException(
                $"{assembly.GetName().Name} has file routes that the app has not mounted. In Program.cs, write: "
                    + $"builder.Services.AddFileRouting(routes => routes.Mount(typeof({source.GetType().Namespace}.Urls).Assembly));"
            );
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
                table = current = TableBuilder.Build(Mounts, scanned, Host);
                tableReloads = seen;
            }

            return current;
        }
    }
}
