namespace FileRouting;

/// <summary>A page as it is in one locale.</summary>
public sealed class RouteAlternate
{
    internal RouteAlternate(string locale, string url) => (Locale, Url) = (locale, url);

    /// <summary>As <c>FileRoutingLocales</c> spells it.</summary>
    public string Locale { get; }

    /// <summary>A link to the page in that locale, with the same route values.</summary>
    public string Url { get; }
}
