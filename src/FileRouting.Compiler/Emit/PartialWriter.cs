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
            var parameters = file.Code.Component?.Parameters ?? [];
            var loader = tree.IsBroken(file) ? null : file.Code.Component?.Loader;
            if (file.Code.Class is not { } type || (parameters.Count == 0 && loader is null && !tree.ShortLinks.Contains(file.Path)))
            {
                continue;
            }

            code.Append("\nnamespace ").Append(Dotted(type.Namespace)).Append("\n{\n    // ").Append(Comment(file.Path));

            // The interface keeps this half from compiling alone, which dotnet watch would hot reload as a class that is no component.
            code.Append("\n    partial class ").Append(type.Name).Append(" : global::Microsoft.AspNetCore.Components.IComponent\n    {\n");
            foreach (var parameter in parameters)
            {
                code.Append("        [global::Microsoft.AspNetCore.Components.Parameter] public ");
                code.Append(parameter.Type).Append(' ').Append(parameter.Name).Append(" { get; set; }\n");
            }

            WriteShortLinks(code, tree.ShortLinks[file.Path], tree.Settings);
            if (loader is not null)
            {
                WriteLoaderCheck(code, loader, tree.Settings);
            }

            code.Append("    }\n}\n");
            output.EndEntry();
        }
    }

    private static void WriteShortLinks(StringBuilder code, IEnumerable<ShortLinks> used, Settings settings)
    {
        const string Match = "MatchOfShortLinks";
        code.Append(
            used.Any()
                ? $"        [global::Microsoft.AspNetCore.Components.CascadingParameter] private global::FileRouting.RouteMatch? {Match} {{ get; set; }}\n"
                : ""
        );
        foreach (var links in used)
        {
            code.Append($"        private {Global(settings.RootNamespace)}.RouteSource.{links.TypeName} {links.Name} => new({Match});\n");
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
