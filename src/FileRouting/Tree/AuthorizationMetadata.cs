using Microsoft.AspNetCore.Authorization;

namespace FileRouting.Tree;

/// <summary>Tells the attributes and endpoint metadata that ask for authorization, as ASP.NET Core's middleware does.</summary>
internal static class AuthorizationMetadata
{
    public static bool IsRequirement(object metadata) => metadata is IAuthorizeData or IAuthorizationRequirementData or AuthorizationPolicy;

    public static object[] Requirements(IEnumerable<object> metadata) => [.. metadata.Where(IsRequirement)];
}
