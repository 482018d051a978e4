using System.Collections.Concurrent;
using System.ComponentModel;
using FileRouting.Content;
using FileRouting.Links;
using FileRouting.Patterns;

namespace FileRouting.Generated;

/// <summary>Builds the links of one tree, under the app's base path and the tree's mount.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LinkBuilder
{
    private readonly ConcurrentDictionary<string, UrlPattern> patterns = new(StringComparer.Ordinal);

    /// <summary>Takes the tree's named matchers: a name, then its pattern.</summary>
    public LinkBuilder(params ReadOnlySpan<string> matchers)
    {
        for (var i = 0; i < matchers.Length; i += 2)
        {
            Matchers[matchers[i]] = ParameterConstraint.Matcher(matchers[i], matchers[i + 1]);
        }
    }

    internal Dictionary<string, ParameterConstraint> Matchers { get; } = new(StringComparer.OrdinalIgnoreCase);

    internal UrlPattern Mount
    {
        get;
        set
        {
            field = value;
            patterns.Clear();
        }
    } = UrlPattern.Root;

    /// <summary>A link. The arguments are the pattern's values in order, then a name and a value for each query value.</summary>
    public string To(string pattern, params ReadOnlySpan<object?> arguments)
    {
        var parsed = Parse(pattern);
        var count = parsed.Parameters.Length;
        return AppAddress.Link(UrlWriter.Path(parsed, arguments[..count]), UrlWriter.Query(arguments[count..]));
    }

    /// <summary>A link that opens a modal over the current page.</summary>
    public string Modal(string pattern, params ReadOnlySpan<object?> values) => ModalLinks.Open(UrlWriter.Path(Parse(pattern), values));

    /// <summary>Fills in the links of compiled content.</summary>
    public string Resolve(RouteMatch? match, string html) => ContentLinks.Resolve(this, match, html);

    internal UrlPattern Parse(string pattern) =>
        patterns.GetOrAdd(pattern, static (text, self) => self.Mount.Append(self.Read(text)), this);

    /// <summary>A pattern starts with a slash. After an at sign comes the route template of a <c>@page</c>.</summary>
    private UrlPattern Read(string text) => text is ['@', .. var template] ? PageTemplate.Parse(template)! : UrlPattern.Parse(text, Matchers);
}
