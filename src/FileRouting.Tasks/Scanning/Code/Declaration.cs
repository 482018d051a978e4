namespace FileRouting.Tasks.Scanning.Code;

internal enum DeclarationKind
{
    Type,
    Method,

    /// <summary>A property, a field, or a method's parameter.</summary>
    Value,
}

/// <summary>The text that declarations came from, so that a line is counted only when a message needs it.</summary>
internal sealed class CodeText(string path, string? text)
{
    public readonly string Path = path;

    private readonly SourceFile? file;
    private List<int>? lineEnds;

    public CodeText(SourceFile file)
        : this(file.Path, null) => this.file = file;

    public string Text => text ??= file!.ReadText();

    /// <summary>Lets go of a file's text once it has been read, since keeping thousands costs more than decoding one again.</summary>
    public void Release() => text = file is null ? text : null;

    public int LineAt(int offset)
    {
        if (lineEnds is null)
        {
            lineEnds = [];
            for (var at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
            {
                lineEnds.Add(at);
            }
        }

        return 1 + (lineEnds.BinarySearch(offset) is var index && index >= 0 ? index : ~index);
    }
}

/// <summary>An attribute by its short name, as in <c>Authorize</c>, with the first string among its arguments.</summary>
internal sealed class CodeAttribute(string name, string? text)
{
    public readonly string Name = name;
    public readonly string? Text = text;

    /// <summary>The first argument is exactly one string, or <c>Name = "..."</c>.</summary>
    public bool IsLiteral;

    /// <summary>It has arguments of any kind.</summary>
    public bool HasArguments;

    /// <summary>The string of <c>Name = "..."</c>, wherever it stands among the arguments.</summary>
    public string? GivenName;
}

/// <summary>A type, a member or a parameter, as far as its header tells.</summary>
internal sealed class Declaration(CodeText source)
{
    public readonly CodeText Source = source;
    public readonly List<CodeAttribute> Attributes = [];
    public readonly List<string> Modifiers = [];

    /// <summary>A type's members, or a method's parameters.</summary>
    public readonly List<Declaration> Children = [];

    /// <summary>Those of a record's or a class's primary constructor.</summary>
    public List<Declaration>? ConstructorParameters;

    public DeclarationKind Kind = DeclarationKind.Value;
    public string Name = "";
    public int Offset;

    /// <summary>A value's type, a method's return type, or a type's first base type, without spaces.</summary>
    public string Type = "";
    public string Namespace = "";
    public bool IsGeneric;

    /// <summary>A parameter with a default.</summary>
    public bool HasDefault;

    public int Line => Source.LineAt(Offset);

    public string FullName => Namespace.Length == 0 ? Name : Namespace + "." + Name;

    public bool Is(string modifier) => Modifiers.Contains(modifier);

    public CodeAttribute? Attribute(string name)
    {
        foreach (var attribute in Attributes)
        {
            if (attribute.Name == name)
            {
                return attribute;
            }
        }

        return null;
    }

    /// <summary>Whether it is a method of this name, with or without <c>Async</c>.</summary>
    public bool IsMethod(string name) => Kind == DeclarationKind.Method && (Name == name || Name == name + "Async");
}
