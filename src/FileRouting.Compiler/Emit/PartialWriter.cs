using System.Globalization;
using System.Text;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes the partial classes that give components their parameters.</summary>
internal static class PartialWriter
{
    public static void Write(OutputText output, CompiledTree tree)
    {
        var code = output.Builder;
        foreach (var file in tree.Files)
        {
            if (file is not { Code.Component: { } component, Code.Class: { } type })
            {
                continue;
            }

            var loader = tree.IsBroken(file) ? null : component.Loader;
            if (component.Parameters.Count == 0 && loader is null)
            {
                continue;
            }

            code.Append("\nnamespace ").Append(Dotted(type.Namespace)).Append("\n{\n    // ").Append(Comment(file.Path));

            // The interface keeps this half from compiling alone, which dotnet watch would hot reload as a class that is no component.
            code.Append("\n    partial class ").Append(type.Name).Append(" : global::Microsoft.AspNetCore.Components.IComponent\n    {\n");
            foreach (var parameter in component.Parameters)
            {
                code.Append("        [global::Microsoft.AspNetCore.Components.Parameter] public ");
                code.Append(parameter.Type).Append(' ').Append(parameter.Name).Append(" { get; set; }\n");
            }

            if (loader is not null)
            {
                WriteLoaderCheck(code, loader, tree.Settings);
            }

            code.Append("    }\n}\n");
            output.EndEntry();
        }
    }

    /// <summary>Writes a call that compiles only if <c>Load</c> returns the page's data. A <c>#line</c> puts any error at the user's method.</summary>
    private static void WriteLoaderCheck(StringBuilder code, Declaration loader, Settings settings)
    {
        var arguments = string.Join(", ", loader.Children.Select(_ => "default"));
        var check = $"        private void CheckLoader() => LoaderCheck?.LoadMustReturnData({loader.Name}({arguments}));";
        LineDirectives.Write(code, loader.Location, settings, check);
    }
}
