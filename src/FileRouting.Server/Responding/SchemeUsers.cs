using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>Applies a policy's schemes where no middleware does: in a modal, a local router or a circuit.</summary>
internal sealed class SchemeUsers(RouteScope scope, IServiceProvider services) : ISchemeUsers
{
    public Task<ClaimsPrincipal> FindAsync(IReadOnlyList<string> schemes, ClaimsPrincipal user) =>
        FindAsync(schemes, user, scope.HttpContext as HttpContext, services);

    public static async Task<ClaimsPrincipal> FindAsync(
        IReadOnlyList<string> schemes,
        ClaimsPrincipal user,
        HttpContext? context,
        IServiceProvider services
    )
    {
        if (context is not null)
        {
            var found = new ClaimsPrincipal();
            foreach (var scheme in schemes)
            {
                found.AddIdentities((await context.AuthenticateAsync(scheme)).Principal?.Identities ?? []);
            }

            return found;
        }

        // A circuit cannot ask a scheme. Its user came from the default one.
        var usual = await services.GetRequiredService<IAuthenticationSchemeProvider>().GetDefaultAuthenticateSchemeAsync();
        return schemes.Contains(usual?.Name)
            ? user
            : new ClaimsPrincipal(user.Identities.Where(identity => schemes.Contains(identity.AuthenticationType)));
    }
}
