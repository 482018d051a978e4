using System.Globalization;
using System.Text;
using FileRouting.Patterns;
using FileRouting.Tasks.Model;
using static FileRouting.Tasks.Emit.CSharpText;

namespace FileRouting.Tasks.Emit;

/// <summary>Writes <c>RouteTree.g.cs</c>: the typed links, the table as data, and thin partial classes.</summary>
internal static class TreeWriter
{
    // The compiler and the JIT both slow down on one giant method.
    private const int FilesInAMethod = 250;

    public static string Write(TreeModel tree)
    {
        var settings = tree.Settings;
        var root = Global(settings.RootNamespace);
        var code = new StringBuilder(Header).Append('\n');
        code.Append("global using ").Append(settings.UrlsClass).Append(" = ").Append(root).Append('.').Append(settings.UrlsClass).Append(";\n");
        var hasModals = tree.Links.Exists(link => link.Entry.Kind == FileKind.Modal);
        code.Append(hasModals ? $"global using Modals = {root}.Modals;\n" : "");
        code.Append(settings.HasServer ? "using Microsoft.AspNetCore.Builder;\n" : "");
        code.Append("\n[assembly: ").Append(root).Append(".RouteSource]\n");
        if (settings is { HasServer: true, Kind: ProjectKind.Server } && tree.Entries.Exists(entry => entry.IsRoute))
        {
            code.Append("[assembly: global::Microsoft.AspNetCore.Hosting.HostingStartup(typeof(global::FileRouting.Generated.WiringCheck))]\n");
        }

        code.Append("\nnamespace ").Append(Dotted(settings.RootNamespace)).Append("\n{\n");
        LinkWriter.Write(code, tree, modals: false);
        if (hasModals)
        {
            LinkWriter.Write(code, tree, modals: true);
        }

        WriteSource(code, tree);
        code.Append("}\n");
        SetupWriter.Write(code, settings);
        PartialWriter.Write(code, tree);
        return code.ToString();
    }

    private static void WriteSource(StringBuilder code, TreeModel tree)
    {
        code.Append("    internal sealed partial class RouteSource() : global::FileRouting.Generated.RouteSourceAttribute(Links, serverOnly: ").Append(tree.Settings.HasServer ? "true" : "false").Append(")\n    {\n");
        code.Append("        internal static readonly global::FileRouting.Generated.LinkBuilder Links = new(");
        var separator = "";
        foreach (var matcher in tree.Matchers.Values)
        {
            AppendLiteral(AppendLiteral(code.Append(separator), matcher.Name).Append(", "), matcher.Key[(matcher.Name.Length + 1)..]);
            separator = ", ";
        }

        var entries = tree.Entries.FindAll(entry => entry.Kind is not null && (!entry.IsBroken || entry.Kind == FileKind.Guard || (entry.DeclaresUrls && entry.Kind == FileKind.Page)));
        code.Append(");\n");
        for (var start = 0; start == 0 || start < entries.Count; start += FilesInAMethod)
        {
            WriteDescribe(code, tree, entries, start);
        }

        foreach (var entry in entries)
        {
            if (entry.Kind == FileKind.Endpoint)
            {
                EndpointWriter.Write(code, entry);
            }
        }

        if (entries.Exists(entry => entry.Kind == FileKind.Guard && entry.IsBroken))
        {
            code.Append("\n        // Stands in for a guard that has an error, in an IDE or under dotnet watch.\n");
            code.Append("        private static class BrokenGuard\n        {\n            public static global::FileRouting.GuardResult Check() => global::FileRouting.GuardResult.Forbid;\n        }\n");
        }

        code.Append("    }\n");
    }

    /// <summary>One of a chain of methods, each of which calls the next.</summary>
    private static void WriteDescribe(StringBuilder code, TreeModel tree, List<Entry> entries, int start)
    {
        var end = Math.Min(start + FilesInAMethod, entries.Count);
        var (utf8, packed) = (Literals.AreUtf8(tree), tree.HasMuchText ? new PackedText(Numbered("MatterFrom", start)) : null);
        code.Append("\n        ").Append(start == 0 ? "protected override void Describe" : Numbered("private static void DescribeFrom", start));
        code.Append("(global::FileRouting.Generated.TreeBuilder tree)\n        {\n");
        for (var i = start; i < end; i++)
        {
            EntryWriter.Write(code, entries[i], utf8, packed);
        }

        code.Append(end < entries.Count ? $"            {Numbered("DescribeFrom", end)}(tree);\n" : "").Append("        }\n");
        code.Append(packed is null ? "" : "\n        " + packed.Declare());
    }

    private static string Numbered(string name, int number) => name + number.ToString(CultureInfo.InvariantCulture);
}
