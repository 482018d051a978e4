namespace FileRouting.Tool.Code;

/// <summary>The parts of a Razor or HTML file, each with its place in the text.</summary>
internal sealed record RazorDocument(IReadOnlyList<Directive> Directives, IReadOnlyList<Tag> Tags, IReadOnlyList<CodeFragment> Code)
{
    public IEnumerable<Directive> Named(string name) => Directives.Where(directive => directive.Name == name);
}

/// <summary>A line such as <c>@page "/"</c>. The name has no <c>@</c>.</summary>
internal sealed record Directive(string Name, string Value, int Start, int End);

/// <summary>The span is that of the whole attribute, and the value has no quotes.</summary>
internal sealed record TagAttribute(string Name, string Value, int Start, int End);

/// <summary>An opening or a closing tag, from its first angle bracket to after its last.</summary>
internal sealed record Tag(string Name, int Start, int End, IReadOnlyList<TagAttribute> Attributes)
{
    public bool IsClosing { get; init; }

    public bool IsSelfClosing { get; init; }

    public int NameStart => Start + (IsClosing ? 2 : 1);

    public int NameEnd => NameStart + Name.Length;

    /// <summary>The name without a namespace.</summary>
    public string ShortName => Name[(Name.LastIndexOf('.') + 1)..];

    public TagAttribute? Attribute(string name) => Attributes.FirstOrDefault(attribute => attribute.Name == name);
}

internal enum FragmentKind
{
    Members,
    Statements,
    Expression,
    Type,
    Attributes,
    Using,

    /// <summary>The value of a component's parameter, which is text if the parameter is a string and an expression if not.</summary>
    ExpressionOrText,
}

/// <summary>C# in a Razor file. Markup inside it has been replaced by spaces, so that offsets hold.</summary>
internal sealed record CodeFragment(FragmentKind Kind, int Start, string Text);
