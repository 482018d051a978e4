using System.Globalization;
using System.Net;

namespace FileRouting.Explorer;

/// <summary>HTML that is safe to send. The only way to put text into it encodes that text.</summary>
internal readonly struct Markup
{
    private readonly string? html;

    private Markup(string html) => this.html = html;

    public static Markup None => default;

    /// <summary>The literal parts are HTML. Every hole is text, unless it is <see cref="Markup"/> already.</summary>
    public static Markup Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, Array.ConvertAll(template.GetArguments(), Encode)));

    public static Markup Join(IEnumerable<Markup> parts) => new(string.Concat(parts));

    public override string ToString() => html ?? "";

    private static object? Encode(object? value) => value is Markup or int ? value : WebUtility.HtmlEncode(value?.ToString());
}
