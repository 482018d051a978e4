using System.Text;
using FileRouting.Patterns;
using FileRouting.Tasks.Model;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Emit;

/// <summary>Writes <c>routes.json</c>, one route to a line. docs/routes-json.md is its format.</summary>
internal static class ManifestWriter
{
    public static string Write(TreeModel tree)
    {
        var links = LinksByEntry(tree);
        var text = new StringBuilder("{\n  \"version\": 1,\n  \"routes\": [");
        var separator = "\n    ";
        foreach (var entry in tree.Entries)
        {
            if (entry.IsRoute && !entry.IsBroken)
            {
                text.Append(separator).Append(Route(tree, entry, links.TryGetValue(entry, out var link) ? link : null));
                separator = ",\n    ";
            }
        }

        return text.Append("\n  ]\n}\n").ToString();
    }

    /// <summary>The name of each route's main link.</summary>
    private static Dictionary<Entry, string> LinksByEntry(TreeModel tree)
    {
        var names = new Dictionary<Entry, string>();
        foreach (var link in tree.Links)
        {
            if (link.Url == link.Entry.Urls[0])
            {
                names[link.Entry] = LinkNames.ClassOf(tree, link.Entry) + "." + link.Name;
            }
        }

        return names;
    }

    private static string Route(TreeModel tree, Entry entry, string? link)
    {
        var json = new JsonText().Open('{');
        json.Key("kind").Text(FileKinds.Name(entry.IsAlsoPage ? FileKind.Page : entry.Kind!.Value).ToLowerInvariant()).Key("file").Text(entry.Path);
        Patterns(json.Key("urls"), entry.Urls);
        Patterns(json.Key("redirectFrom"), entry.OldUrls ?? []);
        json.Key("link").Text(link).Key("class").Text(entry.HasClass ? entry.FullName : entry.Kind == FileKind.Endpoint ? entry.Types![0].FullName : null);
        json.Key("methods").Open('[');
        foreach (var handler in entry.Handlers ?? [])
        {
            json.Text(EndpointRules.VerbOf(handler).ToUpperInvariant());
        }

        json.Close(']').Key("values").Open('[');
        foreach (var value in entry.Urls.Count == 0 ? [] : entry.Urls[0].Parameters)
        {
            json.Open('{').Key("name").Text(value.Text).Key("type").Text(SimpleTypes.Of(value).Replace("global::System.", "")).Key("optional").Raw(entry.Urls[0].IsOptional(value) ? "true" : "false").Close('}');
        }

        Files(json.Close(']').Key("layouts"), LayoutChains.Around(tree, entry));
        Files(json.Key("guards"), tree.Above(entry.Place, FileKind.Guard));
        json.Key("frontMatter");
        return (entry.Matter is null ? json.Raw("{}") : json.Yaml(entry.Matter, markDates: false)).Close('}').ToString();
    }

    private static void Patterns(JsonText json, List<UrlPattern> urls)
    {
        json.Open('[');
        foreach (var url in urls)
        {
            json.Text(url.ToString());
        }

        json.Close(']');
    }

    private static void Files(JsonText json, List<Entry> entries)
    {
        json.Open('[');
        foreach (var entry in entries)
        {
            json.Text(entry.Path);
        }

        json.Close(']');
    }
}
