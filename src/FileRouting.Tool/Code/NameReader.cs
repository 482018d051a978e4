using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FileRouting.Tool.Code;

/// <summary>Collects the names of one piece of C# from its syntax. The app's references are not needed, so it need not be restored.</summary>
/// <param name="into">The file that the piece is in.</param>
/// <param name="shift">What turns an offset of the piece into one of the file.</param>
/// <param name="mayBeText">Whether the piece may be no C# at all.</param>
internal sealed partial class NameReader(SourceCode into, int shift, bool mayBeText)
{
    private static readonly CSharpParseOptions Options = new(LanguageVersion.Preview, DocumentationMode.None);

    public static SourceCode ReadCSharp(string text)
    {
        var source = new SourceCode { CSharp = SyntaxFactory.ParseCompilationUnit(text, options: Options) };
        new NameReader(source, 0, mayBeText: false).Read(source.CSharp);
        return source;
    }

    public static SourceCode ReadRazor(string text)
    {
        var source = new SourceCode { Razor = RazorScanner.Scan(text) };
        foreach (var fragment in source.Razor.Code)
        {
            var (prefix, suffix) = Surroundings(fragment.Kind);
            var unit = SyntaxFactory.ParseCompilationUnit(prefix + fragment.Text + suffix, options: Options);
            new NameReader(source, fragment.Start - prefix.Length, fragment.Kind == FragmentKind.ExpressionOrText).Read(unit);
        }

        var namespaces = source.Razor.Named("using").Where(directive => DottedName.Match(directive.Value).Value == directive.Value);
        source.Usings.AddRange(namespaces.Select(directive => new UsingDirective(directive.Value, false, directive.Start, directive.End)));
        var components = source.Razor.Tags.Where(tag => !tag.IsClosing && !char.IsLower(tag.Name[0]));
        source.Uses.AddRange(components.Select(tag => new NameUse(UseKind.Tag, tag.Name.Split('.'), tag.NameStart, [])));
        return source;
    }

    [GeneratedRegex(@"\w+(\.\w+)*")]
    private static partial Regex DottedName { get; }

    /// <summary>What makes a whole C# file of a fragment.</summary>
    private static (string Prefix, string Suffix) Surroundings(FragmentKind kind) =>
        kind switch
        {
            FragmentKind.Members => ("class _ {", "\n;}"),
            FragmentKind.Statements => ("class _ { async void _() {", "\n}}"),
            FragmentKind.Type => ("class _ { object _ => typeof(", "); }"),
            FragmentKind.Attributes => ("", " class _;"),
            FragmentKind.Using => ("using ", ";"),
            _ => ("class _ { async void _() => ", "\n; }"),
        };

    private static string NamespaceAround(SyntaxNode node) =>
        string.Join('.', node.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(space => Spelt(space.Name)));

    private static string Spelt(NameSyntax name) =>
        string.Join('.', name.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText));

    private static SyntaxToken? DeclaredValue(SyntaxNode node) =>
        node switch
        {
            VariableDeclaratorSyntax variable => variable.Identifier,
            ParameterSyntax parameter => parameter.Identifier,
            PropertyDeclarationSyntax property => property.Identifier,
            MethodDeclarationSyntax method => method.Identifier,
            SingleVariableDesignationSyntax variable => variable.Identifier,
            ForEachStatementSyntax loop => loop.Identifier,
            _ => null,
        };

    /// <summary>The name after the dot that follows a node, if one does.</summary>
    private static SimpleNameSyntax? NextPart(SyntaxNode node) =>
        node.Parent switch
        {
            QualifiedNameSyntax name when name.Left == node => name.Right,
            MemberAccessExpressionSyntax access when access.Expression == node => access.Name,
            _ => null,
        };

    private static bool StartsDottedName(SimpleNameSyntax name) =>
        name.Parent switch
        {
            QualifiedNameSyntax qualified => qualified.Left == name,
            MemberAccessExpressionSyntax access => access.Expression == name,
            AliasQualifiedNameSyntax rooted => rooted.Name == name,
            _ => true,
        };

    /// <summary>Null for a name that is surely a value's.</summary>
    private static UseKind? KindOf(ExpressionSyntax whole, bool hasDots) =>
        whole.Parent switch
        {
            BaseNamespaceDeclarationSyntax or NameEqualsSyntax or NameColonSyntax => null,
            UsingDirectiveSyntax { Alias: null, StaticKeyword.RawKind: 0 } => UseKind.Using,
            UsingDirectiveSyntax => UseKind.Type,
            _ when SyntaxFacts.IsInTypeOnlyContext(whole) => UseKind.Type,
            ConstantPatternSyntax or CaseSwitchLabelSyntax => UseKind.Expression,
            _ when hasDots || IsInNameOf(whole) => UseKind.Expression,
            _ => null,
        };

    private static bool IsInNameOf(SyntaxNode node) =>
        node.Parent?.Parent?.Parent is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } };

    private void Read(CompilationUnitSyntax unit)
    {
        foreach (var node in unit.DescendantNodes())
        {
            if (node is SimpleNameSyntax name && !name.IsMissing && StartsDottedName(name))
            {
                ReadUse(name);
            }
            else if (!mayBeText)
            {
                ReadDeclaration(node);
            }
        }

        foreach (var disabled in unit.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia)))
        {
            var names = DottedName.Matches(disabled.ToString());
            into.Uses.AddRange(
                names.Select(name => new NameUse(UseKind.Fixed, name.Value.Split('.'), disabled.SpanStart + name.Index + shift, [])
                {
                    Namespace = NamespaceAround(disabled.Token.Parent!),
                })
            );
        }
    }

    private void ReadDeclaration(SyntaxNode node)
    {
        switch (node)
        {
            case BaseTypeDeclarationSyntax type:
                AddType(type, type.Identifier);
                break;
            case DelegateDeclarationSyntax type:
                AddType(type, type.Identifier);
                break;
            case AttributeSyntax attribute:
                into.Attributes.Add(Spelt(attribute.Name).Split('.')[^1]);
                break;
            case TypeParameterSyntax parameter:
                into.LocalTypes.Add(parameter.Identifier.ValueText);
                break;
            case UsingDirectiveSyntax { Alias: { } alias }:
                into.LocalTypes.Add(alias.Name.Identifier.ValueText);
                break;
            case UsingDirectiveSyntax { StaticKeyword.RawKind: 0, Name: { } name } directive when into.CSharp is not null:
                into.Usings.Add(
                    new UsingDirective(Spelt(name), directive.GlobalKeyword.RawKind != 0, directive.SpanStart, directive.Span.End)
                );
                break;
            case var _ when DeclaredValue(node) is { } value:
                into.Values.Add(value.ValueText);
                break;
        }
    }

    private void AddType(MemberDeclarationSyntax type, SyntaxToken name)
    {
        if (type.Parent is BaseTypeDeclarationSyntax)
        {
            into.LocalTypes.Add(name.ValueText);
        }
        else if (into.CSharp is not null)
        {
            into.Types.Add(new DeclaredType(NamespaceAround(type), name.ValueText, type.Modifiers.Any(SyntaxKind.StaticKeyword)));
        }
    }

    private void ReadUse(SimpleNameSyntax first)
    {
        var isRooted = first.Parent is AliasQualifiedNameSyntax;
        var whole = isRooted ? (ExpressionSyntax)first.Parent! : first;
        List<SyntaxToken> parts = [first.Identifier];
        for (; NextPart(whole) is { } next; whole = (ExpressionSyntax)whole.Parent!)
        {
            parts.Add(next.Identifier);
        }

        if (KindOf(whole, parts.Count > 1) is not { } kind)
        {
            return;
        }

        var isSurelyCode = !mayBeText || whole.Ancestors().Any(node => node is TypeOfExpressionSyntax);
        into.Uses.Add(
            new NameUse(
                isSurelyCode ? kind : UseKind.Fixed,
                [.. parts.Select(part => part.ValueText)],
                first.SpanStart + shift,
                [.. parts.Select(part => part.Span.End + shift)]
            )
            {
                Namespace = NamespaceAround(first),
                IsRooted = isRooted,
                IsNameOf = IsInNameOf(whole),
            }
        );
    }
}
