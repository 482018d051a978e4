using System.Text;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes all that generated code and <c>routes.json</c> say of locales.</summary>
internal static class LocaleWriter
{
    /// <summary>Tells the <c>LinkBuilder</c> the project's locales. A client with none says so too, so that a server with some can report it.</summary>
    public static void WriteLinkBuilderCall(StringBuilder code, RouteModel model)
    {
        var locales = model.Locales.Names;
        var isClient = model.Settings.Kind == ProjectKind.HostedClient;
        if (!locales.IsEmpty)
        {
            code.Append("\n            .InLocales(").Append(Literal(string.Join(";", locales.All)));
            code.Append(locales.PrefixesFirst ? ", prefixesFirst: true" : ", prefixesFirst: false");
            code.Append(isClient ? ", isClient: true)" : ", isClient: false)");
        }
        else if (isClient)
        {
            code.Append("\n            .AsClient()");
        }
    }

    /// <summary>Tells the <c>TreeBuilder</c> a file's locale, its original and its translated paths.</summary>
    public static void WriteFileCalls(StringBuilder code, CompiledTree tree, TreeFile file)
    {
        if (file.Discovered.Locale is { } locale)
        {
            var original = file.Original is { } index ? Literal(tree.Files[index].Path) : "null";
            AppendLiteral(code.Append(".Locale("), locale).Append(", ").Append(original).Append(')');
        }

        foreach (var path in tree.IsBroken(file) ? [] : file.Paths)
        {
            AppendLiteral(AppendLiteral(code.Append(".PathIn("), path.Locale).Append(", "), path.Name).Append(')');
        }
    }

    /// <summary>Writes the <c>locales</c> of a page in <c>routes.json</c>.</summary>
    public static void WriteManifestKey(JsonText json, TreeLocales locales, TreeFile file)
    {
        if (locales.Names.IsEmpty || file is not { IsPage: true, MainPattern: { } url })
        {
            return;
        }

        json.Key("locales").Open('[');
        foreach (var locale in locales.Names.All)
        {
            if (locales.Answers(file, locale))
            {
                json.Open('{').Key("locale").Text(locale).Key("url").Text(locales.UrlIn(url, locale).ToString());
                json.Key("file").Text(locales.WrittenIn(file, locale)?.Path).Close('}');
            }
        }

        json.Close(']');
    }
}
