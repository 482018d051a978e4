using System.ComponentModel;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Generated;

/// <summary>Builds the links of one tree, under the app's base path and the tree's mount.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LinkBuilder
{
    /// <summary>For each renderer and folder. A component stays on screen after the address has changed: behind a modal, or until the next page comes.</summary>
    private static readonly ConditionalWeakTable<NavigationManager, Dictionary<string, ResolvedRoute>> LatestRoutes = [];

    /// <summary>Takes the tree's named matchers: a name, then its pattern.</summary>
    public LinkBuilder(params ReadOnlySpan<string> matchers)
    {
        for (var i = 0; i < matchers.Length; i += 2)
        {
            Patterns.Matchers[matchers[i]] = ParameterConstraint.Matcher(matchers[i], matchers[i + 1]);
        }
    }

    internal TreePatterns Patterns { get; } = new();

    /// <summary>Adds a matcher that has a type. The compiler shows this method's name when the type does not fit.</summary>
    public LinkBuilder TypeMustBeEnumOrIParsable<T>(string name, string? pattern)
        where T : IParsable<T> => AddMatcher(name, pattern, typeof(T), ValueText.IsBuiltIn(typeof(T)) ? Read<T> : ParsableTypes.Parse<T>);

    /// <summary>The same for an enum. The last parameter only tells the two methods apart.</summary>
    public LinkBuilder TypeMustBeEnumOrIParsable<T>(string name, string? pattern, T unused = default)
        where T : struct, Enum => AddMatcher(name, pattern, typeof(T), Read<T>);

    /// <summary>Sets the tree's locales, which have semicolons between them.</summary>
    public LinkBuilder InLocales(string names, bool prefixesFirst, bool isClient)
    {
        ArgumentNullException.ThrowIfNull(names);
        Patterns.Locales =
            names.Length > 0 ? new LocaleSettings(names.Split(';', StringSplitOptions.RemoveEmptyEntries), prefixesFirst) : null;
        CurrentApp.MayHaveLocales |= names.Length > 0;
        return isClient ? AsClient() : this;
    }

    /// <summary>Marks the tree of a <c>.Client</c> project.</summary>
    public LinkBuilder AsClient()
    {
        Patterns.IsClient = true;
        return this;
    }

    /// <summary>Names the value of the top folder that comes from the host.</summary>
    public LinkBuilder OnSubdomain(string name)
    {
        Patterns.Subdomain = name;
        CurrentApp.MayHaveSubdomains = true;
        return this;
    }

    /// <summary>A link. The arguments are the pattern's values in order, then a name and a value for each query value. A record has null for its name.</summary>
    public string To(string pattern, params ReadOnlySpan<object?> arguments)
    {
        var parsed = Patterns.Parse(pattern);
        var count = parsed.Parameters.Length;
        return HostLinks.Link(CurrentApp.LinkTo(parsed), arguments[..count], UrlWriter.Query(arguments[count..]));
    }

    /// <summary>A link to a URL of a folder, which takes the values of that folder from a match, and the rest as <see cref="To"/> does.</summary>
    public string Within(RouteMatch? match, string folder, string pattern, params ReadOnlySpan<object?> arguments) =>
        (match?.Resolved ?? RouteOfAddress(Patterns.Parse(folder))) is { } route
            ? To(pattern, [.. route.Values.For(Patterns.Parse(folder)), .. arguments])
            : throw new InvalidOperationException(
                $"The short links of {folder} need the values of a page, and this component is not inside one. Use Urls."
            );

    /// <summary>A link that opens a modal over the current page.</summary>
    public string Modal(string pattern, params ReadOnlySpan<object?> values)
    {
        var parsed = Patterns.Parse(pattern);
        var path = UrlWriter.Path(parsed, values);
        return HostLinks.OtherOrigin(parsed, values, null) is { } origin
            ? origin + ModalLinks.OpenOver("/", "", path)
            : ModalLinks.Open(path);
    }

    /// <summary>Fills in the links of compiled content.</summary>
    public string Resolve(RouteMatch? match, string html) => ContentLinks.Resolve(Patterns, match, html);

    /// <summary>No cascading value reaches a component with a render mode of its own, so there the address says which page it is on.</summary>
    private static ResolvedRoute? RouteOfAddress(UrlPattern folder)
    {
        if (CurrentApp.NavigationManager is not { } manager || CurrentApp.App?.Catalog.Table is not { } table)
        {
            return null;
        }

        var (path, query) = AppAddress.Current(manager);
        var route = table.ResolveAny(path, query);
        var latest = LatestRoutes.GetOrCreateValue(manager);
        var hasValues = Array.TrueForAll(folder.Parameters, part => route.Values.Find(part.Text) is not null);
        return hasValues ? latest[folder.ToString()] = route : latest.GetValueOrDefault(folder.ToString());
    }

    private static object? Read<T>(string text) => ValueText.TryParse(text, typeof(T), out var value) ? value : null;

    private LinkBuilder AddMatcher(string name, string? pattern, Type type, Func<string, object?> parse)
    {
        Patterns.Matchers[name] = ParameterConstraint.Matcher(name, pattern, new UrlValueType(type.FullName!, type, parse));
        return this;
    }
}
