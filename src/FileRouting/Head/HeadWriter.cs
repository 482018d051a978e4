using Microsoft.AspNetCore.Components;

namespace FileRouting.Head;

/// <summary>Merges the front matter of a view, outermost layout first, into tags: an element's name, then its attributes in pairs.</summary>
internal sealed class HeadWriter(View view, HeadState state, ResourceAssetCollection assets, bool interactive)
{
    // By what they describe, so that an inner file's tag replaces an outer one's and keeps its place.
    private readonly OrderedDictionary<string, string[]> tags = new(StringComparer.OrdinalIgnoreCase);

    private RouteMatch Match => view.Match;

    private string? SiteOrigin =>
        Match.Resolved is { Table.Hosts: { Site: not null } hosts, File.Patterns: [{ IsOnSubdomain: true }, ..] } route
            ? hosts.OriginOf(route.Subdomain, null)
            : AppAddress.SiteOrigin(view.Outlet.Host);

    public List<string[]> Collect()
    {
        foreach (var layout in Match.Layouts)
        {
            Add(ContentLinks.FrontMatterOf(layout, Match));
        }

        Add(Match.FrontMatter);
        foreach (var head in state.FromCode)
        {
            Describe(head.Title, head.Description, head.Image is null ? null : Address(head.Image));
            foreach (var (name, content) in head.Meta ?? new Dictionary<string, string>())
            {
                Meta(name, content);
            }
        }

        AddAlternates();
        if ((tags.Count > 0 || Match.IsFallback || SiteOrigin is not null) && Canonical() is { } url)
        {
            tags["canonical"] = ["link", "rel", "canonical", "href", SiteOrigin + url];
            Meta("og:url", SiteOrigin is null ? null : SiteOrigin + url);
        }

        if (Match.Resolved.Table.Hosts?.Site is { } site)
        {
            tags[SiteHosts.MetaId] = ["meta", "id", SiteHosts.MetaId, "name", SiteHosts.MetaId, "content", site.AbsoluteUri];
        }

        // By this the browser script knows a page on a static host for one that Blazor can show in place.
        Meta("route-export", RouteTree.IsExporting ? "" : null);
        return [.. tags.Values];
    }

    private static IEnumerable<object?> Items(object? value) => value as IReadOnlyList<object?> ?? [value];

    private void Add(FrontMatter matter)
    {
        if (matter.Count == 0)
        {
            return;
        }

        Describe(
            Match.Resolved.Values.Fill(matter.Title),
            Match.Resolved.Values.Fill(matter.Description),
            matter["image"] is string image ? Link(image) : null
        );

        // Most pages have none of the rest, and this runs on every request.
        if ((matter["meta"] ?? matter["icons"] ?? matter["styles"] ?? matter["scripts"]) is null)
        {
            return;
        }

        foreach (var map in Items(matter["meta"]).OfType<FrontMatter>())
        {
            if ((map.Get<string>("name") ?? map.Get<string>("property")) is { } name && map.ContainsKey("content"))
            {
                Meta(name, Match.Resolved.Values.Fill(map.Get<string>("content")), map.ContainsKey("property"));
                continue;
            }

            foreach (var (key, value) in map)
            {
                Meta(key, Match.Resolved.Values.Fill(string.Join(", ", FrontMatter.Texts(value))));
            }
        }

        foreach (var icon in Items(matter["icons"]))
        {
            AddIcons(icon);
        }

        foreach (var style in FrontMatter.Texts(matter["styles"]).Select(Link))
        {
            tags["style " + style] = ["link", "rel", "stylesheet", "href", style];
        }

        foreach (var script in FrontMatter.Texts(matter["scripts"]).Select(Link))
        {
            // An interactive renderer would run a script element each time it made one. Our script runs each once.
            tags["script " + script] = interactive
                ? ["meta", "name", "route-script", "content", "", "data-route-src", script]
                : ["script", "src", script, "defer", "", "data-route-src", script];
        }
    }

    /// <summary>Search engines want absolute URLs here.</summary>
    private void AddAlternates()
    {
        if (Match.StatusCode != 200 || CurrentApp.UsesHash || LocaleLinks.Of(Match.Resolved.Table) is not { } links)
        {
            return;
        }

        foreach (var (language, path) in links.HreflangsOf(Match))
        {
            var url = (SiteOrigin ?? view.Outlet.Request?.Origin()) + AppAddress.Link(path, "");
            tags["hreflang " + language] = ["link", "rel", "alternate", "hreflang", language, "href", url];
        }
    }

    private void AddIcons(object? icon)
    {
        if (icon is string path)
        {
            Icon("icon", path, null);
        }
        else if (icon is FrontMatter map && (map["href"] ?? map["url"]) is string href)
        {
            Icon(map.Get<string>("rel") ?? "icon", href, map);
        }
        else if (icon is FrontMatter byRel)
        {
            foreach (var (rel, value) in byRel)
            {
                Array.ForEach(FrontMatter.Texts(value), each => Icon(rel == "apple" ? "apple-touch-icon" : rel, each, null));
            }
        }
    }

    private void Icon(string rel, string href, FrontMatter? more) =>
        tags[$"icon {rel} {more?["sizes"]} {more?["media"]} {Path.GetExtension(href)}"] = [
            "link",
            "rel",
            rel,
            "href",
            Link(href),
            .. ((string[])["sizes", "type", "media", "color"]).SelectMany(name =>
                more?.Get<string>(name) is { } text ? [name, text] : Array.Empty<string>()
            ),
        ];

    private void Describe(string? title, string? description, string? image)
    {
        Meta("og:title", title);
        Meta("description", description);
        Meta("og:description", description);
        if (image is not null)
        {
            Meta("og:image", image is ['/', not '/', ..] ? (SiteOrigin ?? view.Outlet.Request?.Origin()) + image : image);
            Meta("twitter:card", "summary_large_image");
        }
    }

    private void Meta(string name, string? content, bool isProperty = false)
    {
        if (content is not null)
        {
            isProperty |=
                name.AsSpan(0, Math.Max(name.IndexOf(':'), 0)) is "og" or "article" or "book" or "profile" or "music" or "video" or "fb";
            tags["meta " + name] = ["meta", isProperty ? "property" : "name", name, "content", content];
        }
    }

    private string Link(string text) => Address(Match.Resolved.Values.Fill(text, inUrl: true)!);

    /// <summary>A path in the app goes under the base path, with its fingerprint when it is a static asset.</summary>
    private string Address(string url)
    {
        var isExternal = url.StartsWith("//", StringComparison.Ordinal) || url.Split('/')[0].Contains(':');
        var hasBasePath = AppAddress.BasePath.Length > 0 && url.StartsWith(RouteTree.BasePath, StringComparison.Ordinal);
        return isExternal || hasBasePath ? url : RouteTree.BasePath + assets[url.TrimStart('~').TrimStart('/')];
    }

    /// <summary>The main URL, so that aliases and other spellings point to one address. That of a page with no translation is its original's.</summary>
    private string? Canonical()
    {
        if (Match is not { StatusCode: 200, Resolved: { File.Patterns: [var main, ..] } route } || CurrentApp.UsesHash)
        {
            return null;
        }

        // An alias may lack a value of the main URL, and is then its own canonical one.
        var url = CurrentApp.LinkTo(main, Match.IsFallback ? route.Table.Editions.All[0] : route.Edition);
        return UrlWriter.TryPath(url, route.Values.For(main)) is { } path ? AppAddress.Link(path, "") : Match.Url;
    }
}
