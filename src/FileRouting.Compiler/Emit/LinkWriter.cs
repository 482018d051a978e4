using System.Text;
using FileRouting.Compiler.Discovery;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes the <c>Urls</c> and <c>Modals</c> classes.</summary>
internal static class LinkWriter
{
    public static void Write(StringBuilder code, CompiledTree tree, bool modals)
    {
        code.Append(
            modals
                ? "    /// <summary>Links that open a modal over the current page.</summary>\n"
                : "    /// <summary>A link to each URL, under the app's base path.</summary>\n"
        );
        code.Append("    public static partial class ").Append(modals ? "Modals" : tree.Settings.UrlsClass).Append("\n    {\n");

        // A link may itself be called RouteSource.
        var qualifier = tree.Links.Any(link => link.Name == "RouteSource") ? Global(tree.Settings.RootNamespace) + "." : "";
        var builder = qualifier + (modals ? "RouteSource.Links.Modal(" : "RouteSource.Links.To(");
        foreach (var link in tree.Links)
        {
            if (link.IsModal == modals)
            {
                code.Append("        /// <summary>")
                    .Append(Comment(link.Url.Pattern.ToString()))
                    .Append(", from ")
                    .Append(Comment(link.File.Path))
                    .Append("</summary>\n");
                code.Append("        public static string ").Append(link.Name).Append('(');
                var arguments = link.Url.Pattern.Parameters.Length + link.Query.Count == 0 ? "" : WriteParameters(code, link);
                AppendLiteral(code.Append(") => ").Append(builder), PatternText(link.Url.Pattern)).Append(arguments).Append(");\n");
            }
        }

        code.Append("    }\n\n");
    }

    /// <summary>ASP.NET Core splits a complex segment or a catch-all by other rules than a file name's, so such a template is passed on as it is.</summary>
    private static string PatternText(UrlPattern url) =>
        url.Template is not null && Array.Exists(url.Segments, segment => segment.Kind is SegmentKind.Complex or SegmentKind.CatchAll)
            ? "@" + url.Template
            : url.ToString();

    /// <summary>Required values, then optional ones, then the query. Returns the arguments that pass them on.</summary>
    private static string WriteParameters(StringBuilder code, TypedLink link)
    {
        List<string> required = [],
            optional = [],
            names = [],
            keys = [];
        var arguments = "";
        foreach (var value in link.Url.Pattern.Parameters)
        {
            var name = Parameter(value.Text);
            if (link.Url.Pattern.IsOptional(value))
            {
                optional.Add($"{SimpleTypes.Of(value)}? {name} = null");
            }
            else
            {
                required.Add($"{SimpleTypes.Of(value)} {name}");
            }

            names.Add(name.ToLowerInvariant());
            arguments += ", " + name;
        }

        foreach (var query in link.Query)
        {
            var name = Parameter(query.Declaration.Name);
            if (!names.Contains(name.ToLowerInvariant()) && !keys.Contains(query.Key.ToLowerInvariant()))
            {
                // A type of the user's own may be private, or known only under the page's usings.
                optional.Add($"{SimpleTypes.Of(query.Declaration.Type) ?? "object"}? {name} = null");
                names.Add(name.ToLowerInvariant());
                keys.Add(query.Key.ToLowerInvariant());
                arguments += $", {Literal(query.Key)}, {name}";
            }
        }

        required.AddRange(optional);
        code.Append(string.Join(", ", required));
        return arguments;
    }

    private static string Parameter(string name) => Identifiers.Escape(Identifiers.Sanitize(ParameterNames.Camel(name)));
}
