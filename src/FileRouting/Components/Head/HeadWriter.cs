using FileRouting.Links;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Components;

/// <summary>Merges the front matter of a view, outermost layout first, into tags: an element's name, then its attributes in pairs.</summary>
internal sealed class HeadWriter(View view, HeadState state, ResourceAssetCollection assets, bool interactive)
{
    // By what they describe, so that an inner file's tag replaces an outer one's and keeps its place.
    private readonly OrderedDictionary<string, string[]> tags = new(StringComparer.OrdinalIgnoreCase);

    private RouteMatch Match => view.Match;

    private string? SiteOrigin => AppAddress.SiteOrigin(view.Outlet.Host);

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
            Match.PathValues.Fill(matter.Title),
            Match.PathValues.Fill(matter.Description),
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
                Meta(name, Match.PathValues.Fill(map.Get<string>("content")), map.ContainsKey("property"));
                continue;
            }

            foreach (var (key, value) in map)
            {
                Meta(key, Match.PathValues.Fill(string.Join(", ", FrontMatter.Texts(value))));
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

    /// <summary>Search engines want absolute URLs, of the pages that are their own canonical one.</summary>
    private void AddAlternates()
    {
        var table = view.Outlet.Table;
        if (
            table.Locales is not { } locales
            || CurrentApp.UsesHash
            || Match is not { StatusCode: 200, IsFallback: false, Entry.Target: { HasLocales: true } page }
        )
        {
            return;
        }

        var origin = SiteOrigin ?? view.Outlet.Request?.Origin();
        string? first = null;
        foreach (var locale in locales.All)
        {
            if (!page.In(locale).IsFallbackIn(locale) && LocaleLinks.PathIn(table, Match, locale, page.Patterns[0]) is { } path)
            {
                first ??= path;
                Add(locale.Name, path);
            }
        }

        if (first is not null)
        {
            Add("x-default", page.Patterns[0].Segments.Length == 0 ? "/" : first);
        }

        void Add(string language, string path) =>
            tags["hreflang " + language] = ["link", "rel", "alternate", "hreflang", language, "href", origin + AppAddress.Link(path, "")];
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

    private string Link(string text) => Address(Match.PathValues.Fill(text, inUrl: true)!);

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
        if (
            Match is not { StatusCode: 200, Target: { } shown }
            || (shown.Original ?? shown).Patterns is not [var main, ..]
            || CurrentApp.UsesHash
        )
        {
            return null;
        }

        try
        {
            var locale = Match.IsFallback ? view.Outlet.Table.Locales!.First : Match.MatchedLocale;
            return AppAddress.Link(UrlWriter.Path(LocaleLinks.Spell(main, locale), Match.PathValues.For(main)), "");
        }
        catch (ArgumentException)
        {
            // Another URL of the page, which lacks a value of the main one.
            return Match.Url;
        }
    }
}
