using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NetArchTest.Rules;

namespace FileRouting.UnitTests.Architecture;

/// <summary>Holds the compiled types to the layers of docs/architecture.md. A type's layer is the folder of its source, since public types keep one namespace.</summary>
public sealed partial class LayerTests
{
    private static readonly string Sources = Path.Combine(Repository.Root, "src");

    /// <summary>The folders under src of each assembly, lowest first. A plus joins folders that are one layer.</summary>
    private static readonly Dictionary<string, (Assembly Assembly, string[] Layers)> Products = new()
    {
        ["task"] = (
            typeof(RouteCompiler).Assembly,
            [
                "Shared",
                .. Under(
                    "FileRouting.Compiler",
                    "Diagnostics",
                    "Sources",
                    "Syntax",
                    "Discovery",
                    "Parsing",
                    "Content",
                    "Model",
                    "Validation",
                    "Emit",
                    "Locking",
                    "Docs",
                    "RouteCompiler.cs"
                ),
                "FileRouting.Tasks",
            ]
        ),
        ["runtime"] = (
            typeof(FileRouter).Assembly,
            [
                "Shared",
                .. Under(
                    "FileRouting",
                    "Interop",
                    "Tree",
                    "Resolving+Links",
                    "Pipeline",
                    "Access",
                    "Rendering+Head",
                    "Actions",
                    "Generated",
                    "Testing"
                ),
            ]
        ),
        ["server"] = (
            typeof(RouteCache).Assembly,
            Under(
                "FileRouting.Server",
                "Interop",
                "Tracing",
                "Responding+Endpoints",
                "Matching",
                "Access",
                "Caching",
                "Sitemap",
                "Explorer",
                "Export",
                "Hosting"
            )
        ),
    };

    /// <summary>Features that serve several layers. Each may use, and be used by, any layer below rendering.</summary>
    private static readonly string[] Features = ["FileRouting/Binding+Content+Locales", "FileRouting.Server/Locales"];

    public static TheoryData<string> Names => [.. Products.Keys];

    [Theory, MemberData(nameof(Names))]
    public void No_layer_uses_one_above_it(string product)
    {
        var (assembly, layers) = Products[product];
        for (var i = 0; i < layers.Length - 1; i++)
        {
            Assert.Empty(Users(assembly, layers[i], TypesIn(assembly, layers[(i + 1)..])));
        }
    }

    /// <summary>It also shows that the search can find a use.</summary>
    [Theory, MemberData(nameof(Names))]
    public void The_top_layer_uses_one_below_it_and_every_type_has_a_layer(string product)
    {
        var (assembly, layers) = Products[product];
        Assert.NotEmpty(Users(assembly, layers[^1], TypesIn(assembly, layers[..^1])));
        Assert.Empty(OwnTypes(assembly).Select(type => type.FullName).Except(TypesIn(assembly, [.. layers, .. Features])));
    }

    [Fact]
    public void The_compiler_knows_neither_MSBuild_nor_the_disk()
    {
        string[] outside =
        [
            "Microsoft.Build",
            "System.IO.File",
            "System.IO.FileInfo",
            "System.IO.FileStream",
            "System.IO.Directory",
            "System.IO.DirectoryInfo",
        ];
        Assert.Empty(Users(Products["task"].Assembly, "FileRouting.Compiler", outside));
        Assert.NotEmpty(Users(Products["task"].Assembly, "FileRouting.Tasks", outside));
    }

    [Fact]
    public void The_pipeline_knows_no_renderer()
    {
        string[] rendering =
        [
            "Microsoft.AspNetCore.Components.Rendering",
            "Microsoft.AspNetCore.Components.RenderFragment",
            "Microsoft.JSInterop",
        ];
        Assert.Empty(Users(Products["runtime"].Assembly, "FileRouting/Pipeline", rendering));
        Assert.NotEmpty(Users(Products["runtime"].Assembly, "FileRouting/Rendering", rendering));
    }

    [Fact]
    public void No_feature_uses_a_layer_that_renders()
    {
        var (runtime, layers) = Products["runtime"];
        Assert.Empty(Users(runtime, Features[0], TypesIn(runtime, layers[^4..])));
    }

    [Fact]
    public void Only_CurrentApp_has_static_fields_that_can_be_set()
    {
        var types = Products["runtime"].Assembly.GetTypes().Concat(Products["server"].Assembly.GetTypes());
        var stateful = types.Where(type =>
            !type.Name.Contains('<') && !type.IsDefined(typeof(CompilerGeneratedAttribute)) && HasSettableStaticField(type)
        );
        Assert.Equal([typeof(CurrentApp)], stateful);

        static bool HasSettableStaticField(Type type) =>
            type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
                .Any(field => !field.IsInitOnly && !field.IsLiteral);
    }

    private static string[] Under(string project, params string[] folders) => [.. folders.Select(folder => $"{project}/{folder}")];

    private static IEnumerable<Type> OwnTypes(Assembly assembly) =>
        assembly.GetTypes().Where(type => !type.IsNested && type.Namespace?.StartsWith("FileRouting", StringComparison.Ordinal) == true);

    private static string[] TypesIn(Assembly assembly, params string[] layers)
    {
        var declared = layers
            .SelectMany(FilesOf)
            .Select(File.ReadAllText)
            .SelectMany(text => TypeDeclarations().Matches(text).Select(type => $"{Namespace().Match(text).Groups[1]}.{type.Groups[1]}"))
            .ToHashSet();
        return [.. OwnTypes(assembly).Select(type => type.FullName).Where(name => declared.Contains(name.Split('`')[0]))];
    }

    private static IEnumerable<string> FilesOf(string layer) =>
        layer.EndsWith(".cs", StringComparison.Ordinal)
            ? [Path.Combine(Sources, layer)]
            : FoldersOf(layer).SelectMany(folder => Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories));

    private static IEnumerable<string> FoldersOf(string layer) =>
        layer.Split('/') is [var project, var names]
            ? names.Split('+').Select(name => Path.Combine(Sources, project, name))
            : [Path.Combine(Sources, layer)];

    /// <summary>The types of a layer that use any of these types or namespaces.</summary>
    private static List<string> Users(Assembly assembly, string layer, string[] used)
    {
        var inLayer = TypesIn(assembly, layer);
        Assert.NotEmpty(inLayer);
        return
        [
            .. Types
                .InAssembly(assembly)
                .That()
                .HaveDependencyOnAny(used)
                .GetTypes()
                .Select(type => type.FullName.Split('+')[0])
                .Intersect(inLayer),
        ];
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"^(?:public|internal)(?: \w+)*? (?:class|interface|enum|record struct|struct|record|delegate [^(]*?(?= \w+\()) (\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex TypeDeclarations();
}
