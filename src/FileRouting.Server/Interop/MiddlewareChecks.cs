using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Interop;

/// <summary>
/// The middleware for authorization, CORS and antiforgery each notes in <c>HttpContext.Items</c> that it has seen an endpoint.
/// Without that note, ASP.NET Core refuses to run an endpoint that needs the middleware.
/// </summary>
internal static class MiddlewareChecks
{
    private const string SeenByMiddleware = "MiddlewareWithEndpointInvoked";

    /// <summary>Removes the notes, which would let another endpoint than the one that was seen run unchecked.</summary>
    public static void Forget(HttpContext context)
    {
        foreach (
            var key in context.Items.Keys.OfType<string>().Where(key => key.EndsWith(SeenByMiddleware, StringComparison.Ordinal)).ToList()
        )
        {
            context.Items.Remove(key);
        }
    }

    /// <summary>Stops the start-up when a later ASP.NET Core notes its checks under keys that <see cref="Forget"/> would miss.</summary>
    public static void RequireKnownKeys()
    {
        // .NET 10 has the keys in the first of these classes, and .NET 11 in the second.
        var constants = ConstantsOf(Type.GetType("Microsoft.AspNetCore.Routing.EndpointMiddleware, Microsoft.AspNetCore.Routing"))
            .Concat(ConstantsOf(Type.GetType("Microsoft.AspNetCore.Http.MiddlewareInvokedKeys, Microsoft.AspNetCore.Routing")));
        RequireKnownKeys([.. constants]);
    }

    /// <param name="keys">Those that ASP.NET Core looks for before it runs an endpoint: one each for authorization, CORS and antiforgery.</param>
    public static void RequireKnownKeys(string[] keys)
    {
        if (!Array.TrueForAll(["Authorization", "Cors", "Antiforgery"], check => keys.Contains($"__{check}{SeenByMiddleware}")))
        {
            throw new InvalidOperationException(
                "This version of ASP.NET Core notes in a new way that its middleware has checked an endpoint, so FileRouting could let one run "
                    + "unchecked after a path is rewritten. Update the FileRouting.Server package."
            );
        }
    }

    private static IEnumerable<string> ConstantsOf(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.NonPublicFields)]
            Type? type
    ) =>
        (type?.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic) ?? [])
            .Where(field => field.IsLiteral)
            .Select(field => field.GetRawConstantValue())
            .OfType<string>();
}
