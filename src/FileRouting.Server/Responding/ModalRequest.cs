using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>The browser script's request for a dialog without the page behind it, which the browser has already.</summary>
internal static class ModalRequest
{
    /// <summary>In a request it has the link of the page behind, or 1 for a modal that the query names. A response has it when it is only the dialog.</summary>
    private const string Header = "FileRouting-Modal";

    public static bool IsOne(HttpRequest request) => request.Headers.ContainsKey(Header);

    /// <summary>Marks the response, and returns the page behind. Null when the whole page must be sent.</summary>
    public static async Task<ResolvedRoute?> AcceptAsync(HttpContext context, ResolvedRoute route)
    {
        var link = context.Request.Headers[Header].ToString();
        var isPage = link.StartsWith('/');
        var behind =
            link.Length == 0 ? null
            : !isPage ? route
            : AppAddress.Locate(link) is var (path, query) ? route.Table.Resolve(path, query)
            : null;
        var shown = isPage ? route.Page : route.Table.ResolveModal(route)?.Page;

        // Blazor starts an interactive component only as a part of a whole page.
        if (behind is null || (shown is not null && InteractiveParts.ModeAlone(shown, route.Table) is not null))
        {
            return null;
        }

        HttpOperation.ShareRequest(context);
        if (isPage && !(route.MayOpenOver(behind) && await context.RequestServices.GetRequiredService<RouteAccess>().AllowsAsync(link)))
        {
            return null;
        }

        context.Response.Headers[Header] = "1";
        return behind;
    }
}
