using FileRouting.Dispatch;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Endpoints;

/// <summary>The entrance of the tree, and its minimal APIs. Those are listed for OpenAPI and link generation, and reached through the entrance.</summary>
internal sealed class FileEndpointSource : EndpointDataSource, IEndpointConventionBuilder, IDisposable
{
    private readonly IEndpointRouteBuilder app;
    private readonly Dispatcher dispatcher;
    private readonly List<Action<EndpointBuilder>> conventions = [];
    private readonly List<Action<EndpointBuilder>> finalConventions = [];
    private CancellationTokenSource changed = new();

    public FileEndpointSource(IEndpointRouteBuilder app, Dispatcher dispatcher)
    {
        (this.app, this.dispatcher) = (app, dispatcher);
        RouteCatalog.Reloaded += OnReloaded;
    }

    public override IReadOnlyList<Endpoint> Endpoints =>
        [Dispatcher.Entrance, .. dispatcher.Catalog.Table.Files.Where(file => file.Kind == FileKind.Endpoint).SelectMany(file => Handlers(file).Listed)];

    public override IChangeToken GetChangeToken() => new CancellationChangeToken(changed.Token);

    public void Add(Action<EndpointBuilder> convention) => conventions.Add(convention);

    public void Finally(Action<EndpointBuilder> finallyConvention) => finalConventions.Add(finallyConvention);

    public Endpoint? For(RouteFile file, string method) => Handlers(file).ByMethod.GetValueOrDefault(method);

    public void Dispose() => RouteCatalog.Reloaded -= OnReloaded;

    private EndpointFile Handlers(RouteFile file) => (EndpointFile)(file.ServerState ??= new EndpointFile(file, app, Apply));

    private void Apply(IEndpointConventionBuilder group)
    {
        group.WithMetadata(dispatcher.Pages?.SharedAuthorization ?? []);
        conventions.ForEach(group.Add);
        finalConventions.ForEach(group.Finally);
    }

    private void OnReloaded()
    {
        try
        {
            Interlocked.Exchange(ref changed, new CancellationTokenSource()).Cancel();
        }
        catch (AggregateException)
        {
            // A file is broken for now. A request for it fails with the same error, and the next reload tries again.
        }
    }
}
