namespace FileRouting.Compiler.Emit;

/// <summary>Writes <c>routes.json</c>, one route to a line. docs/routes-json.md is its format.</summary>
internal static class ManifestWriter
{
    public static OutputText Write(CompiledTree tree)
    {
        var mainLinks = new string?[tree.Files.Count];
        foreach (var link in tree.Links.Where(link => link.Url.Role == UrlRole.Main))
        {
            mainLinks[link.File.Index] = link.FullName;
        }

        var output = new OutputText("{\n  \"version\": 1,\n  \"routes\": [");
        var (text, separator) = (output.Builder, "\n    ");
        foreach (var file in tree.Files.Where(file => file is { IsRoute: true, IsTranslation: false } && !tree.IsBroken(file)))
        {
            text.Append(separator);
            WriteRoute(new JsonText(text), tree.Model, file, mainLinks[file.Index]);
            output.EndEntry();
            separator = ",\n    ";
        }

        ActionListing.WriteManifestKey(text.Append("\n  ]"), tree);
        text.Append("\n}\n");
        return output;
    }

    private static void WriteRoute(JsonText json, RouteModel model, TreeFile file, string? link)
    {
        json.Open('{').Key("kind").Text(FileKinds.Name(file.IsPage ? FileKind.Page : file.Kind!.Value).ToLowerInvariant());
        json.Key("file").Text(file.Path);
        WriteUrls(json.Key("urls"), file, redirects: false);
        WriteUrls(json.Key("redirectFrom"), file, redirects: true);
        json.Key("link").Text(link);
        json.Key("class").Text(file.Code.Class?.FullName ?? file.Code.Endpoint?.Type?.FullName);
        WriteList(json.Key("methods"), file.Code.Endpoint?.HttpMethods ?? []);
        WriteParameters(json.Key("values"), file.MainPattern ?? UrlPattern.Root);
        WriteQuery(json.Key("query"), model.QueryOf(file, file.MainPattern ?? UrlPattern.Root));
        WriteList(json.Key("layouts"), model.Layouts.Around(file).Select(layout => layout.Path));
        WriteList(json.Key("guards"), model.Guards.Covering(file).Select(guard => guard.Path));
        LocaleWriter.WriteManifestKey(json, model.Locales, file);
        json.Key("frontMatter").Yaml(file.FrontMatter ?? YamlNode.EmptyMap, markDates: false);
        json.Close('}');
    }

    private static void WriteUrls(JsonText json, TreeFile file, bool redirects)
    {
        json.Open('[');
        foreach (var url in file.Urls)
        {
            var isRedirect = url.Role == UrlRole.Redirect;
            if (isRedirect == redirects)
            {
                json.Text(url.Pattern.ToString());
            }
        }

        json.Close(']');
    }

    private static void WriteParameters(JsonText json, UrlPattern url)
    {
        json.Open('[');
        foreach (var parameter in url.Parameters)
        {
            json.Open('{').Key("name").Text(parameter.Text);
            json.Key("type").Text(SimpleTypes.ShortName(parameter));
            json.Key("optional").Raw(url.IsOptional(parameter) ? "true" : "false").Close('}');
        }

        json.Close(']');
    }

    private static void WriteQuery(JsonText json, IReadOnlyList<QueryParameter> query)
    {
        json.Open('[');
        if (query.Count > 0)
        {
            var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var key in query.SelectMany(parameter => parameter.Keys).Where(key => names.Add(key.Name)))
            {
                var item = TypeNames.ItemOf(key.Type);
                var single = TypeNames.Plain(item ?? key.Type);
                json.Open('{').Key("name").Text(key.Name);
                json.Key("type").Text(SimpleTypes.ShortName(SimpleTypes.Of(single) ?? single) + (item is null ? "" : "[]")).Close('}');
            }
        }

        json.Close(']');
    }

    private static void WriteList(JsonText json, IEnumerable<string> texts)
    {
        json.Open('[');
        foreach (var text in texts)
        {
            json.Text(text);
        }

        json.Close(']');
    }
}
