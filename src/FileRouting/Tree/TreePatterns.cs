using System.Collections.Concurrent;

namespace FileRouting.Tree;

/// <summary>Reads the URL patterns that the generated code of one tree has as text, and puts them under that tree's mount.</summary>
internal sealed class TreePatterns
{
    private readonly ConcurrentDictionary<string, UrlPattern> parsed = new(StringComparer.Ordinal);

    /// <summary>The tree's <c>FileRoutingMatcher</c> items, by name.</summary>
    public Dictionary<string, ParameterConstraint> Matchers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What a folder's number or a table of contents says of it in the Docs style, by the folder's pattern.</summary>
    public ConcurrentDictionary<string, (int Order, string? Title)> FolderPlaces { get; } = new(StringComparer.Ordinal);

    /// <summary>Null for a tree that has none.</summary>
    public LocaleSettings? Locales { get; set; }

    /// <summary>Whether it is the <c>.Client</c> project, which routes by its own settings in the browser.</summary>
    public bool IsClient { get; set; }

    /// <summary>The name of the top folder's value that comes from the host, if there is one.</summary>
    public string? Subdomain { get; set; }

    public UrlPattern Mount
    {
        get;
        set
        {
            field = value;
            parsed.Clear();
        }
    } = UrlPattern.Root;

    public UrlPattern Parse(string pattern) =>
        parsed.GetOrAdd(pattern, static (text, self) => self.Mount.Append(self.Read(text)).WithSubdomain(self.Subdomain), this);

    /// <summary>A pattern starts with a slash. After an at sign comes the route template of a <c>@page</c>.</summary>
    private UrlPattern Read(string text) =>
        text is ['@', .. var template] ? PageTemplate.Parse(template)! : UrlPattern.Parse(text, Matchers);
}
