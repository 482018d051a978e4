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
        code.Append(");\n\n        protected override void Describe(global::FileRouting.Generated.TreeBuilder tree)\n        {\n");
        var utf8 = Literals.AreUtf8(tree);
        for (var i = 0; i < entries.Count; i++)
        {
            if (i > 0 && i % FilesInAMethod == 0)
            {
                var name = "DescribeFrom" + i.ToString(CultureInfo.InvariantCulture);
                code.Append("            ").Append(name).Append("(tree);\n        }\n\n        private static void ").Append(name).Append("(global::FileRouting.Generated.TreeBuilder tree)\n        {\n");
            }

            WriteEntry(code, entries[i], utf8);
        }

        code.Append("        }\n");
        foreach (var entry in entries)
        {
            if (entry.Kind == FileKind.Endpoint)
            {
                WriteEndpoint(code, entry);
            }
        }

        if (entries.Exists(entry => entry.Kind == FileKind.Guard && entry.IsBroken))
        {
            code.Append("\n        // Stands in for a guard that has an error, in an IDE or under dotnet watch.\n");
            code.Append("        private static class BrokenGuard\n        {\n            public static global::FileRouting.GuardResult Check() => global::FileRouting.GuardResult.Forbid;\n        }\n");
        }

        code.Append("    }\n");
    }

    private static void WriteEntry(StringBuilder code, Entry entry, bool utf8)
    {
        if (entry.Kind == FileKind.Guard)
        {
            foreach (var type in entry.IsBroken ? ["BrokenGuard"] : entry.Types!.Select(type => Global(type.FullName)).Distinct())
            {
                Start(code, "Guard", entry).Append(", typeof(").Append(type).Append("));\n");
            }

            return;
        }

        WriteFile(code, entry, entry.Kind!.Value, utf8);
        if (entry.IsAlsoPage)
        {
            WriteFile(code, entry, FileKind.Page, utf8);
        }
    }

    private static StringBuilder Start(StringBuilder code, string method, Entry entry)
    {
        AppendLiteral(code.Append("            tree.").Append(method).Append('('), entry.Path);
        return entry.IsDefaultLayout ? code : entry.Place is null ? code.Append(", null") : AppendLiteral(code.Append(", "), entry.Place.Key);
    }

    private static void WriteFile(StringBuilder code, Entry entry, FileKind kind, bool utf8)
    {
        _ = kind == FileKind.Endpoint ? Start(code, "Endpoint", entry).Append(entry.AnswersGet ? ", answersGet: true, " : ", answersGet: false, ").Append(MemberName("Map", entry))
            : kind == FileKind.Asset ? Start(code, "Asset", entry)
            : !entry.HasClass ? Start(code, "Content", entry).Append(", ").Append(MemberName("Read", entry))
            : Start(code, entry.IsDefaultLayout ? "DefaultLayout" : FileKinds.Name(kind), entry).Append(", typeof(").Append(Global(entry.FullName)).Append(')');
        code.Append(')');
        foreach (var url in kind == FileKind.Layout || entry.IsBroken ? [] : entry.Urls)
        {
            AppendLiteral(code.Append(".At("), url.ToString()).Append(')');
        }

        foreach (var url in kind == FileKind.Layout || entry.IsBroken ? [] : entry.OldUrls ?? [])
        {
            AppendLiteral(code.Append(".RedirectFrom("), url.ToString()).Append(')');
        }

        code.Append(entry.IsDraft && kind != FileKind.Layout ? ".Draft()" : "");
        if (entry.ChoosesLayout && entry.ChosenLayout?.IsBroken != true)
        {
            code.Append(entry.ChosenLayout is null ? ".Inside(null)" : $".Inside(typeof({Global(entry.ChosenLayout.FullName)}))");
        }

        if (entry.Script is not null)
        {
            AppendLiteral(code.Append(".Script("), entry.Script).Append(')');
        }

        if (entry.Matter is { Items.Count: > 0 } || (entry.HasClass && entry.Content is not null))
        {
            // JSON escapes the quotes in its text, so it never has three in a row.
            code.Append(".With(\"\"\"").Append(Matter(entry)).Append(utf8 ? "\"\"\"u8)" : "\"\"\")");
        }

        code.Append(";\n");
    }

    private static string Matter(Entry entry)
    {
        var json = new JsonText().Open('{');
        foreach (var item in entry.Matter?.Items ?? [])
        {
            _ = entry.MarkedImage is not null && item.Key.Equals("image", StringComparison.OrdinalIgnoreCase) ? json.Key(item.Key).Text(entry.MarkedImage) : json.Key(item.Key).Yaml(item, markDates: true);
        }

        return (entry.HasClass && entry.Content is { } content ? json.Key("$headings").Raw(content.Headings) : json).Close('}').ToString();
    }

    /// <summary>Plain calls, which the request delegate generator can see.</summary>
    private static void WriteEndpoint(StringBuilder code, Entry entry)
    {
        var type = entry.Types![0];
        code.Append("\n        // ").Append(Comment(entry.Urls[0].ToString()));
        code.Append("\n        private static void ").Append(MemberName("Map", entry)).Append("(global::Microsoft.AspNetCore.Routing.RouteGroupBuilder group)\n        {\n");
        if (type.Children.Exists(member => member.Name == "Configure"))
        {
            code.Append("            ").Append(Global(type.FullName)).Append(".Configure(group);\n");
        }

        foreach (var handler in entry.Handlers!)
        {
            var verb = handler.Name.Replace("Async", "");
            code.Append(verb is "Head" or "Options" ? $"            group.MapMethods(\"\", [\"{verb.ToUpperInvariant()}\"], " : $"            group.Map{verb}(\"\", ");

            // Without the cast, a handler that takes only an HttpContext would be a RequestDelegate, and its result dropped.
            code.Append(handler.Children is [{ } only] && only.Type.EndsWith("HttpContext", StringComparison.Ordinal) ? "(global::System.Delegate)" : "");
            code.Append(Global(type.FullName)).Append('.').Append(handler.Name).Append(");\n");
        }

        code.Append("        }\n");
    }

    /// <summary>From the file's path alone, so that hot reload sees the same method after other files come and go.</summary>
    public static string MemberName(string verb, Entry entry) => verb + ValueNames.Pascal(entry.Stem.Length > 60 ? entry.Stem[..60] : entry.Stem) + "_" + Fingerprint.Of(entry.Path)[..12];
}
