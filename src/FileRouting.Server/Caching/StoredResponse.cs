using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>
/// A page as the store holds it: a line with the origin that the body names, if it names one; a line for each header
/// that rendering added, or with no value for one that it replaced; an empty line; the body.
/// Machines on other ports can share a page that names no origin.
/// </summary>
internal static class StoredResponse
{
    public static byte[] Pack(HttpContext context, Dictionary<string, StringValues> before, byte[] body, string? siteOrigin)
    {
        var head = new StringBuilder();
        foreach (var (name, values) in context.Response.Headers.Where(header => header.Value != before.GetValueOrDefault(header.Key)))
        {
            var replaced = before.GetValueOrDefault(name).Except(values).Any();
            head.Append(replaced ? name + ":\n" : "");
            foreach (var value in replaced ? values : values.Except(before.GetValueOrDefault(name)))
            {
                head.Append(name).Append(':').Append(value).Append('\n');
            }
        }

        // The public address is the same for everyone. The host is taken without its port, which a user can spell in a way that the page would not.
        var text = head + Encoding.UTF8.GetString(body);
        var namesOrigin =
            (siteOrigin is null ? text : text.Replace(siteOrigin + "/", "", StringComparison.Ordinal)).Contains(
                new HostString(context.Request.Host.Host).ToUriComponent(),
                StringComparison.OrdinalIgnoreCase
            ) || !Ascii.IsValid(context.Request.Host.Host);
        return [.. Encoding.UTF8.GetBytes($"{(namesOrigin ? Origin(context.Request) : "*")}\n{head}\n"), .. body];
    }

    /// <summary>False, with nothing sent, for an entry that is damaged or that names another origin.</summary>
    public static async ValueTask<bool> TrySendAsync(byte[] stored, HttpContext context)
    {
        var end = stored.AsSpan().IndexOf("\n\n"u8);
        if (end < 0 || !TryAddHeaders(Encoding.UTF8.GetString(stored, 0, end), context))
        {
            return false;
        }

        context.Response.ContentLength = stored.Length - end - 2;
        await context.Response.Body.WriteAsync(stored.AsMemory(end + 2));
        return true;
    }

    private static bool TryAddHeaders(string head, HttpContext context)
    {
        var lines = head.Split('\n');
        if (lines[0] != "*" && lines[0] != Origin(context.Request))
        {
            return false;
        }

        foreach (var line in lines.AsSpan(1))
        {
            if (line.Split(':', 2) is [var name, var value])
            {
                context.Response.Headers[name] = value.Length == 0 ? default : StringValues.Concat(context.Response.Headers[name], value);
            }
        }

        return true;
    }

    private static string Origin(HttpRequest request) => $"{request.Scheme}://{request.Host}";
}
