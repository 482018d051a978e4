using System.Text;
using FileRouting.Tasks.Model;

namespace FileRouting.Tasks.Emit;

/// <summary>
/// Writes <c>RouteContent.g.cs</c>. UTF-8 literals are stored as data, so they are free of the compiler's limit on
/// strings, cost nothing until they are read, and can be hot reloaded, which a resource cannot.
/// </summary>
internal static class ContentWriter
{
    public static string Write(TreeModel tree)
    {
        var code = new StringBuilder(CSharpText.Header).Append("\nnamespace ").Append(CSharpText.Dotted(tree.Settings.RootNamespace)).Append(";\n\npartial class RouteSource\n{\n");
        foreach (var entry in tree.Entries)
        {
            if (entry is { Content: { } content, HasClass: false, IsBroken: false })
            {
                code.Append("    // ").Append(CSharpText.Comment(entry.Path)).Append("\n    private static global::System.ReadOnlySpan<byte> ").Append(TreeWriter.MemberName("Read", entry)).Append("() => ");
                CSharpText.AppendLiteral(code, content.Headings + "\n" + content.Html).Append("u8;\n");
            }
        }

        return code.Append("}\n").ToString();
    }
}
