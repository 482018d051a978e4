using Microsoft.AspNetCore.Routing.Patterns;

namespace Demo;

/// <summary>Wiring under which a guard could not be enforced. The setting MISTAKE picks one.</summary>
public static class Mistakes
{
    public static RazorComponentsEndpointConventionBuilder MapWithMistake<TRoot>(this WebApplication app)
    {
        var mistake = app.Configuration["MISTAKE"];
        var pages = (mistake == "group" ? app.MapGroup("/all") : (IEndpointRouteBuilder)app).MapFileRoutes<TRoot>();
        app.MapSitemap();
        if (mistake == "second root")
        {
            app.MapRazorComponents<SecondRoot>();
        }

        pages.Add(endpoint =>
        {
            if (endpoint is RouteEndpointBuilder route && route.RoutePattern.RawText == mistake)
            {
                route.RoutePattern = RoutePatternFactory.Parse("/moved");
            }
        });
        return pages;
    }
}
