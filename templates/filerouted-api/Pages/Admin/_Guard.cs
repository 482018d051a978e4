using System.Security.Cryptography;
using System.Text;

namespace FileRoutedApi;

// This covers every endpoint under /admin. With no AdminKey in configuration, it lets nobody in.
public static class AdminGuard
{
    public static GuardResult Check(HttpContext context, IConfiguration configuration)
    {
        var expected = Encoding.UTF8.GetBytes(configuration["AdminKey"] ?? "");
        var given = Encoding.UTF8.GetBytes(context.Request.Headers["X-Admin-Key"].ToString());
        return expected.Length > 0 && CryptographicOperations.FixedTimeEquals(expected, given) ? GuardResult.Allow : GuardResult.Forbid;
    }
}
