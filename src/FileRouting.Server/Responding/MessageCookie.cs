using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>Carries an action's message to the next page, for a browser that runs no script. It is protected, so nobody else can put words there.</summary>
internal static class MessageCookie
{
    private const string Name = "FileRouting.Message";

    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(1);

    public static void Write(HttpContext context, string message) =>
        context.Response.Cookies.Append(Name, Protector(context).Protect(message, Lifetime), OptionsFor(context));

    /// <summary>Null when there is none, and for a request whose answer the user may never see.</summary>
    public static string? Take(HttpContext context)
    {
        if (context.Request.Headers.Cookie.Count == 0 || context.Request.Cookies[Name] is not { } text || !IsForDisplay(context.Request))
        {
            return null;
        }

        // A page that redirects leaves the message for the next.
        context.Response.OnStarting(() =>
        {
            if (context.Response.StatusCode is < 300 or >= 400)
            {
                context.Response.Cookies.Delete(Name, OptionsFor(context));
            }

            return Task.CompletedTask;
        });
        try
        {
            return Protector(context).Unprotect(text);
        }
        catch (Exception error) when (error is CryptographicException or FormatException)
        {
            return null;
        }
    }

    private static bool IsForDisplay(HttpRequest request) =>
        HttpMethods.IsGet(request.Method)
        && !request.Headers.ContainsKey("FileRouting-Prefetch")
        && !request.Headers.ContainsKey("Sec-Purpose")
        && (request.Headers["Sec-Fetch-Dest"] is [] or ["document" or "iframe"] || EnhancedNavigation.IsOne(request));

    private static ITimeLimitedDataProtector Protector(HttpContext context) =>
        context.RequestServices.GetRequiredService<IDataProtectionProvider>().CreateProtector(Name).ToTimeLimitedDataProtector();

    private static CookieOptions OptionsFor(HttpContext context) =>
        new()
        {
            HttpOnly = true,
            IsEssential = true,
            SameSite = SameSiteMode.Lax,
            Secure = context.Request.IsHttps,
        };
}
