using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>One method of <c>Urls</c> or <c>Modals</c>.</summary>
internal sealed class Link(Entry entry, UrlPattern url, string name)
{
    public readonly Entry Entry = entry;
    public readonly UrlPattern Url = url;
    public readonly string Name = name;

    /// <summary>Each query value's name in the URL, and its declaration.</summary>
    public readonly List<KeyValuePair<string, Declaration>> Query = [];
}

/// <summary>Names the typed links, from their URLs alone.</summary>
internal static class LinkNames
{
    public static List<Link> Assign(TreeModel tree)
    {
        var links = new List<Link>();
        var byName = new Dictionary<string, Link>(StringComparer.Ordinal);
        var contested = new HashSet<string>(StringComparer.Ordinal);

        // Main URLs first: an alias gets a link only when its name is free.
        for (var aliases = 0; aliases < 2; aliases++)
        {
            foreach (var entry in tree.Entries)
            {
                for (var i = 0; i < entry.Urls.Count && entry.Kind != FileKind.Asset && !entry.IsBroken; i++)
                {
                    if ((i > 0 && !entry.DeclaresUrls) != (aliases == 1))
                    {
                        continue;
                    }

                    var link = Create(tree, entry, i);
                    if (!byName.TryGetValue(Scoped(link), out var other))
                    {
                        links.Add(byName[Scoped(link)] = link);
                    }
                    else if (other.Url.Key().Equals(link.Url.Key(), StringComparison.OrdinalIgnoreCase))
                    {
                        // A page and an endpoint on one URL share a link.
                        other.Query.AddRange(link.Query);
                    }
                    else if (aliases == 0)
                    {
                        contested.Add(Scoped(link));
                        tree.Problems.SameLinkName(entry.Path, other.Entry == entry ? "its other URL" : other.Entry.Path, $"{ClassOf(tree, entry)}.{link.Name}");
                    }
                }
            }
        }

        if (links.Find(link => link.Entry.Kind == FileKind.Modal) is { } modal && tree.Project.List("Modals", ".razor") is [var component, ..] && !tree.ByPath.ContainsKey(component))
        {
            tree.Problems.NeedsProject(modal.Entry.Path, $"The links to modals are in the class {tree.Settings.RootNamespace}.Modals, and {component} makes a namespace of that name. Rename its folder.");
        }

        return contested.Count == 0 ? links : links.FindAll(link => !contested.Contains(Scoped(link)));
    }

    public static string ClassOf(TreeModel tree, Entry entry) => entry.Kind == FileKind.Modal ? "Modals" : tree.Settings.UrlsClass;

    private static string Scoped(Link link) => link.Entry.Kind == FileKind.Modal ? "+" + link.Name : link.Name;

    private static Link Create(TreeModel tree, Entry entry, int index)
    {
        var url = entry.Urls[index];
        var name = (index == 0 ? entry.LinkName : null) ?? NameOf(url);

        // A member cannot be named like its class.
        var link = new Link(entry, url, name == ClassOf(tree, entry) ? name + "_" : name);
        if (entry.Kind != FileKind.Modal)
        {
            AddQuery(link);
        }

        return link;
    }

    private static string NameOf(UrlPattern url)
    {
        var name = "";
        foreach (var segment in url.Segments)
        {
            foreach (var part in segment.Parts)
            {
                name += part.IsParameter ? "By" + ParameterNames.Pascal(part.Text) : ParameterNames.Pascal(part.Text);
            }
        }

        return url.Segments.Length == 0 ? "Index" : name.Length > 400 ? ClassNameRules.Sanitize(name[..400]) : ClassNameRules.Sanitize(name);
    }

    private static void AddQuery(Link link)
    {
        foreach (var member in link.Entry.Members())
        {
            // A name that is a constant is not known here.
            if (member.Attribute("SupplyParameterFromQuery") is { } query && (query.IsLiteral || !query.HasArguments))
            {
                link.Query.Add(new(query.Text ?? char.ToLowerInvariant(member.Name[0]) + member.Name[1..], member));
            }
        }

        foreach (var parameter in (link.Entry.Loader ?? link.Entry.Handlers?.Find(handler => handler.IsMethod("Get")))?.Children ?? [])
        {
            if ((SimpleTypes.Of(parameter.Type) is not null || parameter.Attribute("FromQuery") is not null)
                && EndpointRules.QueryName(parameter, link.Url) is { } name && link.Entry.Place!.Url.FindParameter(name) is null)
            {
                link.Query.Add(new(name, parameter));
            }
        }
    }
}
