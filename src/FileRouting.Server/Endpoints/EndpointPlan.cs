using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Endpoints;

/// <summary>
/// The part of making endpoints that needs nothing of the app's: each file's route templates, and its attributes.
/// At start-up a second thread works it out while the app maps its other routes and Blazor reads its own.
/// </summary>
internal sealed class EndpointPlan
{
    public EndpointPlan(RouteTable routes)
    {
        Routes = routes;
        foreach (var file in routes.Files)
        {
            if (file.Kind is FileKind.Page or FileKind.Endpoint or FileKind.Asset && RouteTemplates.Of(file) is { Count: > 0 } templates)
            {
                Files.Add(new PlannedFile(file, templates));
                ReadAhead(file, templates);
            }
        }

        Budget = new MatcherBudget(Files.SelectMany(file => file.Templates));
    }

    public RouteTable Routes { get; }

    public List<PlannedFile> Files { get; } = [];

    public MatcherBudget Budget { get; }

    /// <summary>Each of these keeps what it has read.</summary>
    private static void ReadAhead(RouteFile file, List<RouteTemplate> templates)
    {
        if (file is { Source: not null, Component: not null })
        {
            _ = file.Patterns[0].Parameters.Length > 0 ? file.Facts.SuppliedByVisitor : (object)file.Facts;
        }

        foreach (var template in templates)
        {
            _ = template.IsDeclared ? null : template.Pattern;
        }
    }
}

internal sealed record PlannedFile(RouteFile File, List<RouteTemplate> Templates);
