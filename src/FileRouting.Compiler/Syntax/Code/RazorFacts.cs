namespace FileRouting.Compiler.Syntax;

/// <summary>A directive's value, a comment or a link, with the place where it stands.</summary>
internal sealed record RazorText(CodeText Source, int Offset, string Text)
{
    public SourceLocation Location => Source.LocationAt(Offset);
}

/// <summary>What a <c>.razor</c> file says for itself.</summary>
internal sealed record RazorFacts
{
    /// <summary>The template of each <c>@page</c>.</summary>
    public IReadOnlyList<RazorText> Pages { get; init; } = [];

    public IReadOnlyList<CodeAttribute> Attributes { get; init; } = [];

    public IReadOnlyList<Declaration> Members { get; init; } = [];

    public IReadOnlyList<string> Usings { get; init; } = [];

    /// <summary>Each <c>href</c>, form's <c>action</c> and <c>NavigateTo</c> whose URL has no code in it.</summary>
    public IReadOnlyList<RazorText> Links { get; init; } = [];

    /// <summary>Each tag whose name starts with a capital.</summary>
    public IReadOnlyList<RazorText> Tags { get; init; } = [];

    /// <summary>Where front matter is. It is not kept once that has been read.</summary>
    public RazorText? FirstComment { get; init; }

    public RazorText? Layout { get; init; }

    public RazorText? RenderMode { get; init; }

    public RazorText? TypeParameter { get; init; }

    public RazorText? Inherits { get; init; }

    public string? Namespace { get; init; }

    public bool UsesBody { get; init; }
}
