namespace FileRouting.Compiler.Parsing;

/// <summary>A file, with what its text says.</summary>
internal sealed record ParsedFile(DiscoveredFile Discovered)
{
    public SourceFile Source => Discovered.Source;

    public int Index => Discovered.Index;

    /// <summary>Null for any file but a <c>.razor</c> one.</summary>
    public RazorFacts? Razor { get; init; }

    /// <summary>The classes of a guard or an endpoint, or the partial classes of a component's code-behind.</summary>
    public IReadOnlyList<Declaration> Types { get; init; } = [];

    /// <summary>The members of a component and its code-behind.</summary>
    public IReadOnlyList<Declaration> Members { get; init; } = [];

    /// <summary>The attributes of a component and its code-behind.</summary>
    public IReadOnlyList<CodeAttribute> Attributes { get; init; } = [];

    /// <summary>Its URLs come from <c>@page</c> or <c>[Route]</c>.</summary>
    public bool DeclaresUrls { get; init; }

    public YamlNode? WrittenFrontMatter { get; init; }

    /// <summary>A content file's text after its front matter.</summary>
    public string Body { get; init; } = "";

    public int BodyLine { get; init; } = 1;

    /// <summary>The body as it is converted, which may have text of other files in it.</summary>
    public string WithIncludes
    {
        get => field ?? Body;
        init;
    }

    /// <summary>Finds where some text of the converted HTML was written, by searching the body for each spelling in turn. Gives the top of the body if none is there.</summary>
    public SourceLocation Locate(params string[] spellings)
    {
        var offset = spellings.Select(text => Body.IndexOf(text, StringComparison.Ordinal)).FirstOrDefault(found => found >= 0);
        return new SourceLocation(Source.Path, BodyLine, 1).After(Body, offset);
    }
}
