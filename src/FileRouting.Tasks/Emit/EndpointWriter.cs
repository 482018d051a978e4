using System.Text;
using FileRouting.Tasks.Model;
using static FileRouting.Tasks.Emit.CSharpText;

namespace FileRouting.Tasks.Emit;

/// <summary>Writes the method that maps an endpoint's handlers, in plain calls that the request delegate generator can see.</summary>
internal static class EndpointWriter
{
    public static void Write(StringBuilder code, Entry entry)
    {
        var type = entry.Types![0];
        code.Append("\n        // ").Append(Comment(entry.Urls[0].ToString()));
        code.Append("\n        private static void ").Append(EntryWriter.MemberName("Map", entry)).Append("(global::Microsoft.AspNetCore.Routing.RouteGroupBuilder group)\n        {\n");
        if (type.Children.Exists(member => member.Name == "Configure"))
        {
            code.Append("            ").Append(Global(type.FullName)).Append(".Configure(group);\n");
        }

        foreach (var handler in entry.Handlers!)
        {
            var verb = EndpointRules.VerbOf(handler);
            code.Append(verb is "Head" or "Options" ? $"            group.MapMethods(\"\", [\"{verb.ToUpperInvariant()}\"], " : $"            group.Map{verb}(\"\", ");

            // Without the cast, a handler that takes only an HttpContext would be a RequestDelegate, and its result dropped.
            code.Append(handler.Children is [{ } only] && only.Type.EndsWith("HttpContext", StringComparison.Ordinal) ? "(global::System.Delegate)" : "");
            code.Append(Global(type.FullName)).Append('.').Append(handler.Name).Append(");\n");
        }

        code.Append("        }\n");
    }
}
