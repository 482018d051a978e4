using System.Text;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes the method that maps an endpoint's handlers, in plain calls that the request delegate generator can see.</summary>
internal static class EndpointWriter
{
    public static void Write(StringBuilder code, TreeFile file)
    {
        var type = file.Code.Endpoint!.Type!;
        code.Append("\n        // ").Append(Comment(file.MainPattern!.ToString()));
        code.Append("\n        private static void ")
            .Append(FileWriter.MemberName("Map", file))
            .Append("(global::Microsoft.AspNetCore.Routing.RouteGroupBuilder group)\n        {\n");
        if (type.Children.Any(member => member.Name == "Configure"))
        {
            code.Append("            ").Append(Global(type.FullName)).Append(".Configure(group);\n");
        }

        foreach (var handler in file.Code.Endpoint.Handlers)
        {
            var verb = EndpointClass.VerbOf(handler);
            code.Append(
                verb is "Head" or "Options"
                    ? $"            group.MapMethods(\"\", [\"{verb.ToUpperInvariant()}\"], "
                    : $"            group.Map{verb}(\"\", "
            );

            // Without the cast, a handler that takes only an HttpContext would be a RequestDelegate, and its result dropped.
            code.Append(
                handler.Children is [{ } only] && only.Type.EndsWith("HttpContext", StringComparison.Ordinal)
                    ? "(global::System.Delegate)"
                    : ""
            );
            code.Append(Global(type.FullName)).Append('.').Append(handler.Name).Append(");\n");
        }

        code.Append("        }\n");
    }
}
