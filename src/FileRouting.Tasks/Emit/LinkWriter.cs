using System.Text;
using FileRouting.Patterns;
using FileRouting.Tasks.Model;
using FileRouting.Tasks.Scanning.Code;
using static FileRouting.Tasks.Emit.CSharpText;

namespace FileRouting.Tasks.Emit;

/// <summary>Writes the <c>Urls</c> and <c>Modals</c> classes.</summary>
internal static class LinkWriter
{
    public static void Write(StringBuilder code, TreeModel tree, bool modals)
    {
        code.Append(modals ? "    /// <summary>Links that open a modal over the current page.</summary>\n" : "    /// <summary>A link to each URL, under the app's base path.</summary>\n");
        code.Append("    public static partial class ").Append(modals ? "Modals" : tree.Settings.UrlsClass).Append("\n    {\n");

        // A link may itself be called RouteSource.
        var builder = (tree.Links.Exists(link => link.Name == "RouteSource") ? Global(tree.Settings.RootNamespace) + "." : "") + (modals ? "RouteSource.Links.Modal(" : "RouteSource.Links.To(");
        foreach (var link in tree.Links)
        {
            if ((link.Entry.Kind == FileKind.Modal) == modals)
            {
                code.Append("        /// <summary>").Append(Comment(link.Url.ToString())).Append(", from ").Append(Comment(link.Entry.Path)).Append("</summary>\n");
                code.Append("        public static string ").Append(link.Name).Append('(');
                var arguments = link.Url.Parameters.Length + link.Query.Count == 0 ? "" : WriteParameters(code, link);
                AppendLiteral(code.Append(") => ").Append(builder), PatternText(link.Url)).Append(arguments).Append(");\n");
            }
        }

        code.Append("    }\n\n");
    }

    /// <summary>A route template is passed on as it is where ASP.NET Core would read its values back otherwise than a file name's.</summary>
    private static string PatternText(UrlPattern url) =>
        url.Template is not null && Array.Exists(url.Segments, segment => segment.Kind is SegmentKind.Complex or SegmentKind.CatchAll) ? "@" + url.Template : url.ToString();

    /// <summary>Required values, then optional ones, then the query. Returns the arguments that pass them on.</summary>
    private static string WriteParameters(StringBuilder code, Link link)
    {
        List<string> required = [], optional = [], names = [];
        var arguments = "";
        foreach (var value in link.Url.Parameters)
        {
            var name = Parameter(value.Text);
            var isOptional = link.Url.IsOptional(value);
            (isOptional ? optional : required).Add(SimpleTypes.Of(value) + (isOptional ? $"? {name} = null" : " " + name));
            names.Add(name.ToLowerInvariant());
            arguments += ", " + name;
        }

        foreach (var query in link.Query)
        {
            var name = Parameter(query.Value.Name);
            if (!names.Contains(name.ToLowerInvariant()) && !names.Contains("?" + query.Key.ToLowerInvariant()))
            {
                // A type of the user's own may be private, or known only under the page's usings.
                optional.Add($"{SimpleTypes.Of(query.Value.Type) ?? "object"}? {name} = null");
                names.AddRange([name.ToLowerInvariant(), "?" + query.Key.ToLowerInvariant()]);
                arguments += $", {Literal(query.Key)}, {name}";
            }
        }

        required.AddRange(optional);
        code.Append(string.Join(", ", required));
        return arguments;
    }

    private static string Parameter(string name) => ClassNameRules.Escape(ClassNameRules.Sanitize(ParameterNames.Camel(name)));
}
