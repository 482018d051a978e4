using System.Globalization;
using System.Text;
using FileRouting.Tasks.Model;
using static FileRouting.Tasks.Emit.CSharpText;

namespace FileRouting.Tasks.Emit;

/// <summary>Writes the partial classes that give components their parameters.</summary>
internal static class PartialWriter
{
    public static void Write(StringBuilder code, TreeModel tree)
    {
        foreach (var entry in tree.Entries)
        {
            if (entry.Parameters is not { Count: > 0 } && (entry.Loader is null || entry.IsBroken))
            {
                continue;
            }

            code.Append("\nnamespace ").Append(Dotted(entry.Namespace)).Append("\n{\n    // ").Append(Comment(entry.Path));

            // The interface keeps this half from compiling alone, which dotnet watch would hot reload as a class that is no component.
            code.Append("\n    partial class ").Append(entry.ClassName).Append(" : global::Microsoft.AspNetCore.Components.IComponent\n    {\n");
            foreach (var parameter in entry.Parameters ?? [])
            {
                code.Append("        [global::Microsoft.AspNetCore.Components.Parameter] public ").Append(parameter.Value).Append(' ').Append(parameter.Name).Append(" { get; set; }\n");
            }

            if (entry is { Loader: { } loader, IsBroken: false })
            {
                // The path is relative to this file, which keeps the output the same in any folder. A directive cannot escape a quote.
                var path = tree.Settings.WayBack + loader.Source.Path;
                var located = Literal(path).Length == path.Length + 2 && !Path.IsPathRooted(loader.Source.Path);
                code.Append(located ? $"#line {loader.Line.ToString(CultureInfo.InvariantCulture)} \"{path}\"\n" : "");
                code.Append("        private void CheckLoader() => LoaderCheck?.LoadMustReturnData(").Append(loader.Name).Append('(');
                code.Append(string.Join(", ", loader.Children.ConvertAll(_ => "default"))).Append("));\n");
                code.Append(located ? "#line default\n" : "");
            }

            code.Append("    }\n}\n");
        }
    }
}
