using System.Text;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes the project's matchers. A <c>#line</c> puts an error about a matcher's type at its item in the project file.</summary>
internal static class MatcherWriter
{
    /// <summary>The alias by which the rest of the file names each type.</summary>
    public static void WriteAliases(StringBuilder code, CompilerOptions options)
    {
        foreach (var matcher in options.Matchers.Values)
        {
            if (matcher.ValueType is { } type && SimpleTypes.Of(type.CSharpName) is null)
            {
                LineDirectives.Write(code, Locate(matcher, options), options.Settings, $"using {type.CSharpName} = {type.WrittenName};");
            }
        }
    }

    /// <summary>The field that builds the tree's links, and knows its matchers.</summary>
    public static void WriteLinkBuilder(StringBuilder code, RouteModel model)
    {
        var options = model.Options;
        var plain = options
            .Matchers.Values.Where(matcher => matcher.ValueType is null)
            .Select(matcher => $"{Literal(matcher.Name)}, {Literal(matcher.Pattern!)}");
        code.Append(
            "        internal static readonly global::FileRouting.Generated.LinkBuilder Links = new global::FileRouting.Generated.LinkBuilder("
        );
        code.Append(string.Join(", ", plain)).Append(')');
        LocaleWriter.WriteLinkBuilderCall(code, model);
        code.Append(options.Settings.Subdomain.Length == 0 ? "" : $"\n            .OnSubdomain({Literal(options.Settings.Subdomain)})");
        foreach (var matcher in options.Matchers.Values.Where(matcher => matcher.ValueType is not null))
        {
            var arguments = $"{Literal(matcher.Name)}, {(matcher.Pattern is null ? "null" : Literal(matcher.Pattern))}";
            var call = $"            .TypeMustBeEnumOrIParsable<{matcher.ValueType!.CSharpName}>({arguments})";
            LineDirectives.Write(code.Append('\n'), Locate(matcher, options), options.Settings, call);
        }

        code.Append(";\n");
    }

    private static SourceLocation Locate(ParameterConstraint matcher, CompilerOptions options) =>
        MatcherReader.Locate(options.Settings.Matchers.First(item => item.Name == matcher.Name), options.Project);
}
