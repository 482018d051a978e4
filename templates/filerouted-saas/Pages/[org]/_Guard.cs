using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using Microsoft.EntityFrameworkCore;

namespace FileRoutedSaas;

/// <summary>Covers every page, action and endpoint of an organisation, and hands each the member through <c>[FromGuard]</c>.</summary>
[Authorize]
public static class OrganisationGuard
{
    public static async Task<GuardResult<Member>> Check(string org, RouteOperation operation, ClaimsPrincipal user, TrackerDb db) =>
        await db.MembershipsOf(user).AsNoTracking().SingleOrDefaultAsync(member => member.OrganisationId == org) switch
        {
            // A stranger does not learn that the organisation exists.
            null => GuardResult.NotFound,
            { CanWrite: false } when operation == RouteOperation.Write => GuardResult.Forbid,
            var member => member,
        };
}
