using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>
/// A page as the store holds it: a line with the origin that the body names, if it names one; a line with the time until which
/// it is fresh; a line for each header that rendering added, or with no value for one that it replaced; an empty line; the body.
/// Machines on other ports can share a page that names no origin.
/// </summary>
internal sealed class StoredResponse(string[] headerLines, DateTimeOffset freshUntil, ReadOnlyMemory<byte> body)
{
    public DateTimeOffset FreshUntil => freshUntil;

    public static byte[] Pack(HttpContext context, Dictionary<string, StringValues> before, byte[] body, DateTimeOffset freshUntil)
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
        var siteOrigin = AppAddress.SiteOrigin(context.RequestServices.GetRequiredService<RouteCatalog>().Host);
        var text = head + Encoding.UTF8.GetString(body);
        var namesOrigin =
            (siteOrigin is null ? text : text.Replace(siteOrigin + "/", "", StringComparison.Ordinal)).Contains(
                new HostString(context.Request.Host.Host).ToUriComponent(),
                StringComparison.OrdinalIgnoreCase
            ) || !Ascii.IsValid(context.Request.Host.Host);
        var ticks = freshUntil.UtcTicks.ToString(CultureInfo.InvariantCulture);
        return [.. Encoding.UTF8.GetBytes($"{(namesOrigin ? Origin(context.Request) : "*")}\n{ticks}\n{head}\n"), .. body];
    }

    /// <summary>Null for an entry that is missing or damaged, or that names another origin than the request's.</summary>
    public static StoredResponse? Unpack(byte[]? stored, HttpRequest request)
    {
        var end = stored.AsSpan().IndexOf("\n\n"u8);
        if (end < 0 || Encoding.UTF8.GetString(stored!, 0, end).Split('\n') is not [var origin, var time, .. var headers])
        {
            return null;
        }

        var isTime =
            long.TryParse(time, NumberStyles.None, CultureInfo.InvariantCulture, out var ticks) && ticks <= DateTime.MaxValue.Ticks;
        return isTime && (origin == "*" || origin == Origin(request))
            ? new StoredResponse(headers, new DateTimeOffset(ticks, TimeSpan.Zero), stored.AsMemory(end + 2))
            : null;
    }

    public ValueTask SendAsync(HttpContext context)
    {
        foreach (var line in headerLines)
        {
            if (line.Split(':', 2) is [var name, var value])
            {
                context.Response.Headers[name] = value.Length == 0 ? default : StringValues.Concat(context.Response.Headers[name], value);
            }
        }

        return EntityTags.SendAsync(context, body);
    }

    private static string Origin(HttpRequest request) => $"{request.Scheme}://{request.Host}";
}
