namespace FileRouting.Compiler.Syntax;

internal enum DeclarationKind
{
    Type,
    Method,

    /// <summary>A property, a field, or a method's parameter.</summary>
    Value,
}

/// <summary>An attribute by its short name, as in <c>Authorize</c>.</summary>
internal sealed record CodeAttribute(CodeText Source, int Offset, string Name)
{
    /// <summary>The first string among its arguments.</summary>
    public string? Text { get; init; }

    /// <summary>Its only argument is one string, or <c>Name = "..."</c>.</summary>
    public bool IsLiteral { get; init; }

    /// <summary>Its arguments in their brackets, with no comment and no space outside a string. Empty when it has none.</summary>
    public string Arguments { get; init; } = "";

    public bool HasArguments => Arguments.Length > 0;

    /// <summary>Whether it has arguments that the build cannot read, such as a constant.</summary>
    public bool HasUnreadArguments => HasArguments && !IsLiteral;

    /// <summary>The string of <c>Name = "..."</c>, wherever it stands among the arguments.</summary>
    public string? GivenName { get; init; }

    public SourceLocation Location => Source.LocationAt(Offset);
}

/// <summary>A type, a member or a parameter, as far as its header tells.</summary>
internal sealed record Declaration(CodeText Source)
{
    public DeclarationKind Kind { get; init; } = DeclarationKind.Value;

    public string Name { get; init; } = "";

    /// <summary>Where its name starts.</summary>
    public int Offset { get; init; }

    /// <summary>A value's type, a method's return type, or a type's first base type, without spaces.</summary>
    public string Type { get; init; } = "";

    /// <summary>A type's base types after the first, and its constraints, without spaces.</summary>
    public string OtherBaseTypes { get; init; } = "";

    /// <summary>Whether a property has a <c>set</c> or an <c>init</c> that is as open as the property itself.</summary>
    public bool HasSetter { get; init; }

    public string Namespace { get; init; } = "";

    public IReadOnlyList<CodeAttribute> Attributes { get; init; } = [];

    /// <summary>Those of a type end with its keywords, such as <c>record</c> and <c>struct</c>.</summary>
    public IReadOnlyList<string> Modifiers { get; init; } = [];

    /// <summary>A type's members, or a method's parameters.</summary>
    public IReadOnlyList<Declaration> Children { get; init; } = [];

    /// <summary>The parameters of a type's primary constructor.</summary>
    public IReadOnlyList<Declaration> ConstructorParameters { get; init; } = [];

    public bool IsGeneric { get; init; }

    /// <summary>Whether a parameter has a default value.</summary>
    public bool HasDefault { get; init; }

    public SourceLocation Location => Source.LocationAt(Offset);

    public string FullName => Namespace.Length == 0 ? Name : Namespace + "." + Name;

    public bool Is(string modifier) => Modifiers.Contains(modifier);

    public bool Has(string attribute) => Attribute(attribute) is not null;

    public CodeAttribute? Attribute(string name)
    {
        for (var i = 0; i < Attributes.Count; i++)
        {
            if (Attributes[i].Name == name)
            {
                return Attributes[i];
            }
        }

        return null;
    }

    /// <summary>Whether it is a method of this name, with or without <c>Async</c>.</summary>
    public bool IsMethod(string name) => Kind == DeclarationKind.Method && (Name == name || Name == name + "Async");

    /// <summary>A type's methods of this name, with or without <c>Async</c>.</summary>
    public List<Declaration> Methods(string name) => [.. Children.Where(member => member.IsMethod(name))];
}
