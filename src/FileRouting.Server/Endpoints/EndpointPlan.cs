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
            if (file is PageFile or EndpointFile or AssetFile && RouteTemplates.Of(file) is { Count: > 0 } templates)
            {
                Files.Add(new PlannedFile(file, templates));
                ReadAhead(file, templates);
            }
        }
    }

    public RouteTable Routes { get; }

    public List<PlannedFile> Files { get; } = [];

    /// <summary>These properties keep what they have read, so reading them here takes the work off the thread that starts the app.</summary>
    private static void ReadAhead(RouteFile file, List<RouteTemplate> templates)
    {
        if (file is PageFile { Source: not null } page)
        {
            var facts = page.Facts;
            if (file.Patterns[0].Parameters.Length > 0)
            {
                _ = facts.FromQueryOrForm;
            }
        }

        foreach (var template in templates.Where(template => !template.IsDeclared))
        {
            _ = template.Pattern;
        }
    }
}

internal sealed record PlannedFile(RouteFile File, List<RouteTemplate> Templates);
