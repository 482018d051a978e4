namespace FileRouting.Compiler.Emit;

/// <summary>Writes <c>RouteContent.g.cs</c>. Pages are code rather than resources, since only code can be hot reloaded.</summary>
internal static class ContentWriter
{
    public static OutputText Write(CompiledTree tree)
    {
        var output = new OutputText(CSharpText.Header);
        var code = output
            .Builder.Append("\nnamespace ")
            .Append(CSharpText.Dotted(tree.Settings.RootNamespace))
            .Append(";\n\npartial class RouteSource\n{\n");
        var utf8 = tree.UsesUtf8Literals;
        foreach (var file in tree.Files)
        {
            if (file is { Content: { } content, IsContentPage: true } && !tree.IsBroken(file))
            {
                code.Append("    // ").Append(CSharpText.Comment(file.Path));
                code.Append("\n    private static global::System.ReadOnlySpan<byte> ")
                    .Append(FileWriter.MemberName("Read", file))
                    .Append("() => ");
                code.Append(utf8 ? "" : "global::System.Text.Encoding.UTF8.GetBytes(");
                CSharpText.AppendLiteral(code, content.Headings + "\n" + content.Html).Append(utf8 ? "u8;\n" : ");\n");
                output.EndEntry();
            }
        }

        code.Append("}\n");
        return output;
    }
}
