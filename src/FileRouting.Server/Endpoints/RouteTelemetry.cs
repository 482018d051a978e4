using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>Reports what Blazor's <c>Router</c> and the exception handler would report, under their names.</summary>
internal sealed class RouteTelemetry(FileEndpointSource source, IServiceProvider services)
{
    private const string Blazor = "Microsoft.AspNetCore.Components";
    private const string NotFound = "NotFound";

    private static readonly ActivitySource Spans = new(Blazor);

    private readonly Counter<long>? navigations = services
        .GetService<IMeterFactory>()
        ?.Create(Blazor)
        .CreateCounter<long>("aspnetcore.components.navigate", "{route}", "Total number of route changes.");

    /// <summary>For an exception that an error page has shown, which the server therefore never sees.</summary>
    public static void RecordError(HttpContext context, Exception error)
    {
        var type = error.GetType().FullName;
        if (context.Features.Get<IHttpMetricsTagsFeature>()?.Tags is { } tags && !tags.Any(tag => tag.Key == "error.type"))
        {
            tags.Add(new("error.type", type));
        }

        context.Features.Get<IHttpActivityFeature>()?.Activity.SetTag("error.type", type);
    }

    public void RecordNavigation(ResolvedRoute route, RouteScope scope)
    {
        if (navigations?.Enabled != true && !Spans.HasListeners())
        {
            return;
        }

        var page = route.IsNotFound ? null : route.File as ComponentFile;
        var component = page switch
        {
            null => NotFound,
            PageFile { Content: not null } => page.Path,
            _ => page.Component.FullName,
        };
        var template = page is null ? NotFound : TemplateOf(page, route, scope.HttpContext as HttpContext);
        KeyValuePair<string, object?>[] tags = [new("aspnetcore.components.type", component), new("aspnetcore.components.route", template)];
        navigations?.Add(1, tags);

        // As Blazor's, the span has a trace of its own, which links to the request's.
        var outer = Activity.Current;
        Activity.Current = null;
        using (
            var span = Spans.StartActivity(
                Blazor + ".Navigate",
                ActivityKind.Internal,
                default(ActivityContext),
                tags,
                outer is null ? null : [new(outer.Context)]
            )
        )
        {
            span?.DisplayName = $"Route {template} -> {component}";
        }

        Activity.Current = outer is { IsStopped: false } ? outer : null;
    }

    private string? TemplateOf(RouteFile page, ResolvedRoute route, HttpContext? context)
    {
        var endpoint = route.Entry is { } entry
            ? source.Table.At(page, entry.Shape).FirstOrDefault()
            : context?.GetEndpoint() as RouteEndpoint;
        return endpoint?.RoutePattern.RawText ?? route.Entry?.Pattern.Template;
    }
}
