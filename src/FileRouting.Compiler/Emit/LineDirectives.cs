using System.Globalization;
using System.Text;

namespace FileRouting.Compiler.Emit;

/// <summary>Has the compiler report an error in generated code at the user's own line.</summary>
internal static class LineDirectives
{
    /// <summary>Writes one line of code, between directives where the location can be named in one.</summary>
    public static void Write(StringBuilder code, SourceLocation location, Settings settings, string line)
    {
        // The path is relative to the generated file, which keeps the output the same in any folder.
        var path = settings.PathToProject + location.File;
        var hasDirective = location.Line > 0 && CSharpText.FitsLineDirective(path) && !Path.IsPathRooted(location.File);
        code.Append(hasDirective ? $"#line {location.Line.ToString(CultureInfo.InvariantCulture)} \"{path}\"\n" : "");
        code.Append(line).Append(hasDirective ? "\n#line default\n" : "\n");
    }
}
