using System.Diagnostics;
using System.Diagnostics.Metrics;
using FileRouting.Navigation;
using FileRouting.Table;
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

    public void RecordNavigation(RouteMatch match, RouteScope scope)
    {
        if (navigations?.Enabled != true && !Spans.HasListeners())
        {
            return;
        }

        var page = match.StatusCode == StatusCodes.Status404NotFound ? null : match.Target;
        var component = page switch
        {
            null => NotFound,
            { Content: not null } => page.Path,
            _ => page.Component!.FullName,
        };
        var route = page is null ? NotFound : TemplateOf(page, match, scope.HttpContext as HttpContext);
        KeyValuePair<string, object?>[] tags = [new("aspnetcore.components.type", component), new("aspnetcore.components.route", route)];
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
            span?.DisplayName = $"Route {route} -> {component}";
        }

        Activity.Current = outer is { IsStopped: false } ? outer : null;
    }

    private string? TemplateOf(RouteFile page, RouteMatch match, HttpContext? context)
    {
        var endpoint = match.Entry is { } entry
            ? source.Table.At(page, entry.Shape).FirstOrDefault()
            : context?.GetEndpoint() as RouteEndpoint;
        return endpoint?.RoutePattern.RawText ?? match.Entry?.Pattern.Template;
    }
}
