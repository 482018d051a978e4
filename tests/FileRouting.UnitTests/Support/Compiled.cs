using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FileRouting.UnitTests.Support;

/// <summary>Compiles a tree's generated code and its C# files, with an empty class in place of each that Razor would make.</summary>
internal static class Compiled
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !path.EndsWith("FileRouting.Tasks.dll", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <param name="tree">The tree.</param>
    /// <param name="more">Another source file.</param>
    /// <param name="baseOf">The base class of a component, when it is not <c>ComponentBase</c>.</param>
    public static Assembly Assembly(CompiledTree tree, string more = "", Func<TreeFile, string> baseOf = null)
    {
        var stubs = tree
            .Files.Where(file => file.HasClass)
            .Select(file =>
                $"namespace {CSharpText.Dotted(file.Code.Class.Namespace)} {{ public partial class {file.Code.Class.Name} : global::{baseOf?.Invoke(file) ?? "Microsoft.AspNetCore.Components.ComponentBase"} {{ }} }}"
            );
        string[] sources =
        [
            "global using FileRouting; global using System; global using Microsoft.AspNetCore.Authorization;\n" + string.Join('\n', stubs),
            TreeWriter.Write(tree).ToString(),
            ContentWriter.Write(tree).ToString(),
            more,
            .. tree
                .Files.Where(file => file is { Kind: Kind.Endpoint or Kind.Guard, IsSyntheticGuard: false } && !tree.IsBroken(file))
                .Select(file => file.Source.ReadText()),
        ];
        var compilation = CSharpCompilation.Create(
            "Tree" + Guid.NewGuid().ToString("N"),
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            References,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        using var image = new MemoryStream();
        var errors = compilation
            .Emit(image)
            .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Take(5)
            .Select(diagnostic =>
                $"{diagnostic}: {diagnostic.Location.SourceTree?.GetText().Lines[diagnostic.Location.GetLineSpan().StartLinePosition.Line]}"
            )
            .ToList();
        Assert.True(errors.Count == 0, string.Join('\n', errors));
        image.Position = 0;
        return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image);
    }

    public static RouteTable Table(CompiledTree tree) => Table((Assembly(tree), "/"));

    public static RouteTable Table(params (Assembly Assembly, string Path)[] mounts) =>
        TableBuilder.Build(
            [.. mounts.Select(mount => new Mount(mount.Assembly.GetName().Name, mount.Path) { Assembly = mount.Assembly })],
            [],
            new AppHost { HasServer = true, IsDevelopment = false }
        );
}
