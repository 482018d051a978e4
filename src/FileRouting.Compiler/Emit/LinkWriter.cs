using System.Text;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes the <c>Urls</c> and <c>Modals</c> classes, and the short links of folders.</summary>
internal static class LinkWriter
{
    private const string Modifiers = "        public static string ";

    public static void Write(OutputText output, CompiledTree tree, bool modals)
    {
        var code = output.Builder;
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
                WriteMethods(code, link, builder);
                output.EndEntry();
            }
        }

        code.Append("    }\n\n");
    }

    /// <summary>Writes into <c>RouteSource</c> a struct for each folder whose short links are used.</summary>
    public static void WriteShort(StringBuilder code, CompiledTree tree)
    {
        foreach (var folder in tree.ShortLinks.SelectMany(used => used).Distinct())
        {
            code.Append("\n        internal readonly struct ")
                .Append(folder.TypeName)
                .Append("(global::FileRouting.RouteMatch? _match)\n        {\n");
            var builder = $"{Global(tree.Settings.RootNamespace)}.RouteSource.Links.Within(_match, {Literal(folder.Folder.ToString())}, ";
            foreach (var link in folder.Links)
            {
                WriteMethod(
                    code.Append("            public string "),
                    link,
                    builder,
                    [.. ParametersOf(link).Skip(folder.Folder.Parameters.Length)],
                    " = null"
                );
            }

            code.Append("        }\n");
        }
    }

    /// <summary>ASP.NET Core splits a complex segment or a catch-all by other rules than a file name's, so such a template is passed on as it is.</summary>
    private static string PatternText(UrlPattern url) =>
        url.Template is not null && Array.Exists(url.Segments, segment => segment.Kind is SegmentKind.Complex or SegmentKind.CatchAll)
            ? "@" + url.Template
            : url.ToString();

    private static void WriteMethods(StringBuilder code, TypedLink link, string builder)
    {
        var parameters = link.Url.Pattern.Parameters.Length + link.Query.Count == 0 ? [] : ParametersOf(link);
        WriteMethod(code.Append(Modifiers), link, builder, parameters, " = null");
        if (
            link.NeedsCompatibilityOverload
            && parameters.FindAll(parameter => parameter.IsInCompatibilityOverload) is var old
            && old.Count < parameters.Count
        )
        {
            // It has no defaults, so that a call which leaves a value out is never ambiguous.
            code.Append(
                "        [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]\n"
            );
            WriteMethod(code.Append(Modifiers), link, builder, old, "");
        }
    }

    /// <summary>Required values come first, then optional ones, then the query.</summary>
    private static void WriteMethod(StringBuilder code, TypedLink link, string builder, List<LinkParameter> parameters, string defaultValue)
    {
        code.Append(link.Name).Append('(');
        if (parameters.Count > 0)
        {
            // Here and for the query, OrderBy on a bool would have to be compiled in every build.
            var declared = parameters
                .Where(parameter => !parameter.IsOptional)
                .Concat(parameters.Where(parameter => parameter.IsOptional))
                .Select(parameter =>
                    parameter.IsOptional ? $"{parameter.Type}? {parameter.Name}{defaultValue}" : $"{parameter.Type} {parameter.Name}"
                );
            code.Append(string.Join(", ", declared));
        }

        AppendLiteral(code.Append(") => ").Append(builder), PatternText(link.Url.Pattern));
        foreach (var parameter in parameters)
        {
            code.Append(", ").Append(parameter.KeyArgument).Append(parameter.Name);
        }

        code.Append(");\n");
    }

    /// <summary>The values of the path in their order, then the query. Of two with one name or one key, the first counts.</summary>
    private static List<LinkParameter> ParametersOf(TypedLink link)
    {
        var url = link.Url.Pattern;
        var parameters = url
            .Parameters.Select(value => new LinkParameter(Parameter(value.Text), SimpleTypes.Of(value), url.IsOptional(value)))
            .ToList();
        var keys = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var query in link
                .Query.Where(query => query.IsInCompatibilityOverload)
                .Concat(link.Query.Where(query => !query.IsInCompatibilityOverload))
        )
        {
            var name = Parameter(query.Declaration.Name);
            var isNameFree = !parameters.Exists(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (isNameFree && keys.Add(query.Key ?? "\0" + TypeNames.Comparable(query.Declaration.Type)))
            {
                keys.UnionWith(query.Members.Select(member => member.Name));
                parameters.Add(
                    new(
                        name,
                        query.LinkType,
                        IsOptional: true,
                        (query.Key is null ? "null" : Literal(query.Key)) + ", ",
                        query.IsInCompatibilityOverload
                    )
                );
            }
        }

        return parameters;
    }

    private static string Parameter(string name) => Identifiers.Escape(Identifiers.Sanitize(ParameterNames.Camel(name)));

    private sealed record LinkParameter(
        string Name,
        string Type,
        bool IsOptional,
        string KeyArgument = "",
        bool IsInCompatibilityOverload = true
    );
}
