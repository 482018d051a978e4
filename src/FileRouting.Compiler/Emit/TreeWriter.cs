using System.Globalization;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes <c>RouteTree.g.cs</c>: the typed links, the table as data, and thin partial classes.</summary>
internal static class TreeWriter
{
    // The compiler and the JIT both slow down on one giant method.
    private const int FilesPerMethod = 250;
    private const int MaxFaultsShown = 20;

    public static OutputText Write(CompiledTree tree)
    {
        var settings = tree.Settings;
        var root = Global(settings.RootNamespace);
        var output = new OutputText(Header);
        var code = output.Builder.Append('\n');
        code.Append("global using ")
            .Append(settings.UrlsClass)
            .Append(" = ")
            .Append(root)
            .Append('.')
            .Append(settings.UrlsClass)
            .Append(";\n");
        var hasModals = tree.Links.Any(link => link.IsModal);
        code.Append(hasModals ? $"global using Modals = {root}.Modals;\n" : "");
        var hasHandlerWithGuardValue = tree.Files.Any(file =>
            file.Code.Endpoint?.Handlers.Any(handler => handler.Children.Any(each => each.Has("FromGuard"))) == true
        );
        code.Append(
            hasHandlerWithGuardValue ? "global using FromGuardAttribute = global::FileRouting.Generated.HandlerFromGuardAttribute;\n" : ""
        );
        code.Append(settings.HasServer ? "using Microsoft.AspNetCore.Builder;\n" : "");
        MatcherWriter.WriteAliases(code, tree.Model.Options);
        code.Append("\n[assembly: ").Append(root).Append(".RouteSource]\n");
        if (settings is { HasServer: true, Kind: ProjectKind.Server } && tree.Files.Any(file => file.IsRoute))
        {
            code.Append(
                "[assembly: global::Microsoft.AspNetCore.Hosting.HostingStartup(typeof(global::FileRouting.Generated.WiringCheck))]\n"
            );
        }

        code.Append("\nnamespace ").Append(Dotted(settings.RootNamespace)).Append("\n{\n");
        LinkWriter.Write(output, tree, modals: false);
        if (hasModals)
        {
            LinkWriter.Write(output, tree, modals: true);
        }

        WriteSource(output, tree);
        code.Append("}\n");
        SetupWriter.Write(code, settings);
        PartialWriter.Write(output, tree);
        return output;
    }

    private static void WriteSource(OutputText output, CompiledTree tree)
    {
        var code = output.Builder;
        code.Append(
                "    internal sealed partial class RouteSource() : global::FileRouting.Generated.RouteSourceAttribute(Links, serverOnly: "
            )
            .Append(tree.Settings.HasServer ? "true" : "false")
            .Append(")\n    {\n");
        MatcherWriter.WriteLinkBuilder(code, tree.Model);
        var files = tree.Files.Where(file => IsDescribed(tree, file)).ToList();
        for (var start = 0; start == 0 || start < files.Count; start += FilesPerMethod)
        {
            WriteDescribe(output, tree, files, start);
        }

        foreach (var file in files)
        {
            if (file.Kind == FileKind.Endpoint)
            {
                EndpointWriter.Write(code, file);
                output.EndEntry();
            }
        }

        LinkWriter.WriteShort(code, tree);
        if (files.Exists(file => file.Kind == FileKind.Guard && tree.IsBroken(file)))
        {
            code.Append("\n        // Stands in for a guard that has an error, in an IDE or under dotnet watch.\n");
            code.Append(
                "        private static class "
                    + FileWriter.BrokenGuard
                    + "\n        {\n            public static global::FileRouting.GuardResult Check() => global::FileRouting.GuardResult.Forbid;\n        }\n"
            );
        }

        code.Append("    }\n");
    }

    /// <summary>
    /// A file with an error is left out, unless that would leave a route open. So a broken guard stays, and denies everyone. So does a
    /// <c>@page</c> component, since the runtime finds it by itself, and must know its folder to run that folder's guards.
    /// </summary>
    private static bool IsDescribed(CompiledTree tree, TreeFile file) =>
        tree.IsBroken(file)
            ? file is { Kind: FileKind.Guard } or { Kind: FileKind.Page, Parsed.DeclaresUrls: true }
            : file.Kind is not null;

    /// <summary>One of a chain of methods, each of which calls the next.</summary>
    private static void WriteDescribe(OutputText output, CompiledTree tree, List<TreeFile> files, int start)
    {
        var code = output.Builder;
        var end = Math.Min(start + FilesPerMethod, files.Count);
        var packed = tree.Model.MayExceedStringLimit ? new PackedText(Numbered("MatterFrom", start)) : null;
        var writer = new FileWriter(code, tree, packed);
        code.Append("\n        ")
            .Append(start == 0 ? "protected override void Describe" : Numbered("private static void DescribeFrom", start));
        code.Append("(global::FileRouting.Generated.TreeBuilder tree)\n        {\n");
        foreach (var fault in start == 0 ? tree.Diagnostics.Where(diagnostic => diagnostic.IsError).Take(MaxFaultsShown) : [])
        {
            // An error stops a real build, so only an IDE and dotnet watch compile this.
            code.Append("            tree.Fault(").Append(Literal(fault.ToString())).Append(");\n");
        }

        for (var i = start; i < end; i++)
        {
            writer.Write(files[i]);
            output.EndEntry();
        }

        code.Append(end < files.Count ? $"            {Numbered("DescribeFrom", end)}(tree);\n" : "").Append("        }\n");
        code.Append(packed is null ? "" : "\n        " + packed.Declare());
    }

    private static string Numbered(string name, int number) => name + number.ToString(CultureInfo.InvariantCulture);
}
