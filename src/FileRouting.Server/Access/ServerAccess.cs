using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>Finds who is asking: the user of a request, or else that of a circuit.</summary>
internal sealed class ServerAccess(RouteApp app) : IServerAccess
{
    public async Task<IAccessCheck> BeginAsync(IServiceProvider scope)
    {
        // The code of a circuit may be running inside another user's request, so the current one counts only if this scope is its own.
        var context =
            scope.GetRequiredService<RouteScope>().HttpContext as HttpContext
            ?? (CurrentApp.Request is AppRequest { Context: { } ambient } && ambient.RequestServices == scope ? ambient : null);
        if (context is null)
        {
            return new HttpAccessCheck(
                app,
                await UserIdentity.FindAsync(scope),
                new Uri(scope.GetRequiredService<NavigationManager>().BaseUri),
                null
            );
        }

        // What is made of the answers is for this user alone.
        HttpOperation.DisableCaching(context);
        var request = context.Request;
        var root = UriHelper.BuildAbsolute(request.Scheme, request.Host, request.PathBase, "/");
        var baseUri = Uri.TryCreate(root, UriKind.Absolute, out var sent) ? sent : new Uri("http://localhost" + RouteTree.BasePath);
        return new HttpAccessCheck(app, context.User, baseUri, new RequestCopy(context));
    }
}
