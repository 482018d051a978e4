using System.Runtime.CompilerServices;
using FileRouting.Patterns;
using FileRouting.Tool.Files;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FileRouting.Tool.Code;

internal enum UseKind
{
    /// <summary>A place where only a type can stand.</summary>
    Type,

    /// <summary>An expression, such as <c>Cart.Empty</c>, whose first name may be a type's or a value's.</summary>
    Expression,

    /// <summary>The namespace of a <c>using</c>.</summary>
    Using,
    Tag,

    /// <summary>It cannot be rewritten safely: it may be text, or <c>#if</c> has turned it off.</summary>
    Fixed,
}

/// <summary>A dotted name that may mean a type or a namespace.</summary>
/// <param name="Kind">Where it stands.</param>
/// <param name="Parts">The names between its dots.</param>
/// <param name="Start">The offset of its first name.</param>
/// <param name="Ends">The offset after each name.</param>
internal sealed record NameUse(UseKind Kind, string[] Parts, int Start, int[] Ends)
{
    /// <summary>The namespace around it, in a C# file.</summary>
    public string Namespace { get; init; } = "";

    /// <summary>It follows <c>global::</c>.</summary>
    public bool IsRooted { get; init; }

    /// <summary>It is the argument of <c>nameof</c>, so its last name is a string of the program.</summary>
    public bool IsNameOf { get; init; }

    public override string ToString() => string.Join('.', Parts);
}

/// <summary>A <c>using</c> of a namespace, with the span of the whole directive.</summary>
internal sealed record UsingDirective(string Name, bool IsGlobal, int Start, int End);

/// <summary>A type at the top level of a C# file.</summary>
internal sealed record DeclaredType(string Namespace, string Name, bool IsStatic)
{
    public string FullName => Namespace.Length == 0 ? Name : Namespace + "." + Name;
}

/// <summary>The names that a C# or Razor file declares and uses.</summary>
internal sealed class SourceCode
{
    private static readonly ConditionalWeakTable<TextFile, SourceCode> Parsed = [];

    /// <summary>Null for a Razor file.</summary>
    public CompilationUnitSyntax? CSharp { get; init; }

    /// <summary>Null for a C# file.</summary>
    public RazorDocument? Razor { get; init; }

    public List<NameUse> Uses { get; } = [];

    public List<UsingDirective> Usings { get; } = [];

    public List<DeclaredType> Types { get; } = [];

    /// <summary>The attributes that it applies, as they are written but with no namespace.</summary>
    public HashSet<string> Attributes { get; } = [];

    /// <summary>Nested types, type parameters and aliases, which are found before any type of a namespace.</summary>
    public HashSet<string> LocalTypes { get; } = [];

    /// <summary>Members, parameters and variables.</summary>
    public HashSet<string> Values { get; } = [];

    public static bool IsRazor(string path) => FileNames.FormatOf(path) == FileFormat.Razor;

    public static bool IsCSharp(string path) => FileNames.FormatOf(path) == FileFormat.CSharp;

    /// <summary>Any file that is not C# is read as markup.</summary>
    public static SourceCode Of(Snapshot files, string path)
    {
        try
        {
            return Parsed.GetValue(files.Text(path), file =>
                IsCSharp(path) ? NameReader.ReadCSharp(file.Text) : NameReader.ReadRazor(file.Text)
            );
        }
        catch (InsufficientExecutionStackException)
        {
            throw new ManualStepException(path, "Its code is nested too deeply to be read. Close its brackets, or split it.");
        }
    }
}
