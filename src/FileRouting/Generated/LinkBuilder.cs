using System.ComponentModel;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Generated;

/// <summary>Builds the links of one tree, under the app's base path and the tree's mount.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LinkBuilder
{
    /// <summary>Takes the tree's named matchers: a name, then its pattern.</summary>
    public LinkBuilder(params ReadOnlySpan<string> matchers)
    {
        for (var i = 0; i < matchers.Length; i += 2)
        {
            Patterns.Matchers[matchers[i]] = ParameterConstraint.Matcher(matchers[i], matchers[i + 1]);
        }
    }

    internal TreePatterns Patterns { get; } = new();

    /// <summary>A link. The arguments are the pattern's values in order, then a name and a value for each query value.</summary>
    public string To(string pattern, params ReadOnlySpan<object?> arguments)
    {
        var parsed = Patterns.Parse(pattern);
        var count = parsed.Parameters.Length;
        return AppAddress.Link(UrlWriter.Path(parsed, arguments[..count]), UrlWriter.Query(arguments[count..]));
    }

    /// <summary>A link that opens a modal over the current page.</summary>
    public string Modal(string pattern, params ReadOnlySpan<object?> values) =>
        ModalLinks.Open(UrlWriter.Path(Patterns.Parse(pattern), values));

    /// <summary>Fills in the links of compiled content.</summary>
    public string Resolve(RouteMatch? match, string html) => ContentLinks.Resolve(Patterns, match, html);
}
