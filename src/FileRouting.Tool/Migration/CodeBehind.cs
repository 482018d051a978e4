using FileRouting.Compiler.Syntax;
using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FileRouting.Tool.Migration;

/// <summary>Gives a <c>.razor.cs</c> file the namespace and the name that its component now has.</summary>
internal static class CodeBehind
{
    /// <exception cref="UnsafeChangeException">The file has more than that class, and the rest would move with it.</exception>
    public static Snapshot Rename(Snapshot files, string path, DeclaredType from, DeclaredType to)
    {
        if (from == to || files.Read(path) is null)
        {
            return files;
        }

        var code = SourceCode.Of(files, path);
        var nodes = code.CSharp!.DescendantNodes().ToList();
        var classes = nodes
            .OfType<ClassDeclarationSyntax>()
            .Where(type => type.Identifier.ValueText == from.Name && type.Parent is not TypeDeclarationSyntax);
        var members = classes.SelectMany(type => type.Members);
        var names = classes
            .Select(type => type.Identifier)
            .Concat(members.OfType<ConstructorDeclarationSyntax>().Select(constructor => constructor.Identifier))
            .Concat(members.OfType<DestructorDeclarationSyntax>().Select(finalizer => finalizer.Identifier));
        var edits = names.Select(name => new TextEdit(name.SpanStart, name.Span.End, to.Name)).ToList();
        if (from.Namespace != to.Namespace)
        {
            if (nodes.OfType<BaseNamespaceDeclarationSyntax>().ToList() is not [var space] || code.Types.Exists(type => type != from))
            {
                throw new UnsafeChangeException("its code-behind has other types, whose namespace would change too");
            }

            edits.Add(
                new TextEdit(
                    space.Name.SpanStart,
                    space.Name.Span.End,
                    string.Join('.', to.Namespace.Split('.').Select(Identifiers.Escape))
                )
            );
        }

        return files.Edit(path, edits);
    }
}
