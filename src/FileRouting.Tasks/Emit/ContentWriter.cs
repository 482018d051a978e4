using System.Text;
using FileRouting.Tasks.Model;

namespace FileRouting.Tasks.Emit;

/// <summary>Writes <c>RouteContent.g.cs</c>. Pages are code rather than resources, since only code can be hot reloaded.</summary>
internal static class ContentWriter
{
    public static string Write(TreeModel tree)
    {
        var code = new StringBuilder(CSharpText.Header).Append("\nnamespace ").Append(CSharpText.Dotted(tree.Settings.RootNamespace)).Append(";\n\npartial class RouteSource\n{\n");
        var utf8 = Literals.AreUtf8(tree);
        foreach (var entry in tree.Entries)
        {
            if (entry is { Content: { } content, HasClass: false, IsBroken: false })
            {
                code.Append("    // ").Append(CSharpText.Comment(entry.Path)).Append("\n    private static global::System.ReadOnlySpan<byte> ").Append(EntryWriter.MemberName("Read", entry)).Append("() => ");
                CSharpText.AppendLiteral(code.Append(utf8 ? "" : "global::System.Text.Encoding.UTF8.GetBytes("), content.Headings + "\n" + content.Html).Append(utf8 ? "u8;\n" : ");\n");
            }
        }

        return code.Append("}\n").ToString();
    }
}
