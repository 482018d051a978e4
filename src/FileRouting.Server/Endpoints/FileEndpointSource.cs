using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Endpoints;

/// <summary>Gives ASP.NET Core the endpoints of the tree, and builds them again after a hot reload.</summary>
internal sealed class FileEndpointSource(RouteCatalog catalog) : EndpointDataSource, IEndpointConventionBuilder, IDisposable
{
    /// <summary>After every route but a fallback.</summary>
    public const int DynamicOrder = int.MaxValue - 1;

    /// <summary>A catch-all that stands for the URLs that ASP.NET Core's matcher cannot find itself. It is always replaced before it runs.</summary>
    public static readonly RouteEndpoint DynamicEndpoint = NewDynamicEndpoint();

    private readonly Lock gate = new();
    private readonly List<Action<EndpointBuilder>> conventions = [];
    private readonly List<Action<EndpointBuilder>> finalConventions = [];
    private CancellationTokenSource changed = new();
    private volatile Built? built;
    private Task<EndpointPlan>? firstPlan;

    /// <summary>Null until the routes are mapped.</summary>
    public IEndpointRouteBuilder? App { get; private set; }

    /// <summary>Null in an app without pages.</summary>
    public PageEndpoints? Pages { get; set; }

    public EndpointTable Table => (built is { } current && IsCurrent(current) ? current : Rebuild()).Table;

    public override IReadOnlyList<Endpoint> Endpoints => [DynamicEndpoint, .. Table.Listed];

    public static RouteEndpoint NewDynamicEndpoint() =>
        new(
            _ => throw new InvalidOperationException("The dynamic endpoint of the route tree was not replaced."),
            RoutePatternFactory.Parse("/{**path}"),
            DynamicOrder,
            new EndpointMetadataCollection(new Dynamic(), new SuppressLinkGenerationMetadata(), new ExcludeFromDescriptionAttribute()),
            "File routes"
        );

    public void AddTo(IEndpointRouteBuilder app)
    {
        if (App is not null || app is RouteGroupBuilder)
        {
            throw new InvalidOperationException(
                "Call MapFileRoutes once, on the app itself. To move the routes under a prefix, set FileRouting:BasePath."
            );
        }

        App = app;
        firstPlan = Task.Run(() => new EndpointPlan(catalog.Table));
        app.DataSources.Add(this);
        catalog.Reloaded += OnReloaded;
    }

    public override IChangeToken GetChangeToken() => new CancellationChangeToken(changed.Token);

    public void Add(Action<EndpointBuilder> convention) => conventions.Add(convention);

    public void Finally(Action<EndpointBuilder> finallyConvention) => finalConventions.Add(finallyConvention);

    public void Dispose() => catalog.Reloaded -= OnReloaded;

    private bool IsCurrent(Built candidate) => candidate.Reloads == catalog.Reloads && candidate.OfBlazor == Pages?.BlazorEndpoints;

    private Built Rebuild()
    {
        // Blazor goes first, since it may bring more assemblies into the catalog, and it holds a lock of its own.
        _ = Pages?.BlazorEndpoints;
        lock (gate)
        {
            if (built is not { } current || !IsCurrent(current))
            {
                var (reloads, ofBlazor) = (catalog.Reloads, Pages?.BlazorEndpoints);
                var builder = new EndpointTableBuilder(
                    Plan(),
                    App!,
                    Pages,
                    Pages?.Conventions ?? new AppConventions(conventions, finalConventions)
                );
                built = current = new Built(builder.Build(), reloads, ofBlazor);
            }

            return current;
        }
    }

    /// <summary>The first plan is out of date when Blazor has brought another assembly into the catalog.</summary>
    private EndpointPlan Plan()
    {
        var first = Interlocked.Exchange(ref firstPlan, null)?.GetAwaiter().GetResult();
        return first?.Routes == catalog.Table ? first : new EndpointPlan(catalog.Table);
    }

    private void OnReloaded()
    {
        try
        {
            Interlocked.Exchange(ref changed, new CancellationTokenSource()).Cancel();
        }
        catch (AggregateException)
        {
            // The tree is broken for now. A request fails with the same error, and the next reload tries again.
        }
    }

    private sealed record Built(EndpointTable Table, int Reloads, IReadOnlyList<Endpoint>? OfBlazor);

    /// <summary>Tells the other matcher policies to check the endpoint that replaces this one.</summary>
    private sealed class Dynamic : IDynamicEndpointMetadata
    {
        public bool IsDynamic => true;
    }
}
