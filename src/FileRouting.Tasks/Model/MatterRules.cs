using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;
using FileRouting.Tasks.Scanning.Matter;

namespace FileRouting.Tasks.Model;

/// <summary>The keys of front matter that mean something to us. A new key goes here. Any other is kept for the app.</summary>
internal static class MatterRules
{
    public static void Apply(TreeModel tree, Entry entry)
    {
        // Of two keys with one name the last wins, as in Jekyll.
        var items = entry.Matter!.Items;
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        for (var i = items.Count - 1; i >= 0; i--)
        {
            if (!seen.Add(items[i].Key))
            {
                items.RemoveAt(i);
            }
        }

        // Aliases and old URLs are checked against the main URL, so that comes first.
        if (entry.Matter.Find("path") is { } path)
        {
            Report(tree, entry, path, PageOnly(entry) ?? MatterUrls.Replace(tree, entry, path));
        }

        for (var i = 0; i < items.Count; i++)
        {
            var value = items[i] = Normalized(items[i]);
            Report(tree, entry, value, Use(tree, entry, value));
        }
    }

    private static void Report(TreeModel tree, Entry entry, YamlNode value, string? cause)
    {
        if (cause is not null && value.Kind != YamlKind.Null)
        {
            tree.Problems.NoEffect(entry.Path, value.Line, value.Key, cause);
        }
    }

    /// <summary>A title of <c>1.10</c> is text, and a draft of <c>yes</c> is true.</summary>
    private static YamlNode Normalized(YamlNode value) => (value.Key.ToLowerInvariant(), value.Text.ToLowerInvariant()) switch
    {
        ("title" or "description", _) when value.IsScalar => new YamlNode(YamlKind.Text, value.Text, value.Line) { Key = value.Key },
        ("draft" or "sitemap", var text and ("yes" or "no" or "on" or "off" or "true" or "false")) =>
            new YamlNode(YamlKind.Flag, text is "yes" or "on" or "true" ? "true" : "false", value.Line) { Key = value.Key },
        _ => value,
    };

    /// <summary>Returns why the key has no effect, or null.</summary>
    private static string? Use(TreeModel tree, Entry entry, YamlNode value) => value.Key.ToLowerInvariant() switch
    {
        "title" or "description" or "image" => value.Kind == YamlKind.Text ? null : "it must be text. Put it in quotes.",
        "titletemplate" => entry.Kind != FileKind.Layout ? "it belongs on a layout. Move it there."
            : value.Kind == YamlKind.Text && value.Text.Contains("%s") ? null : "it must have %s where the title goes, as in \"%s · Site\".",
        "meta" => value.Kind == YamlKind.Map || (value.Kind == YamlKind.List && value.Items.TrueForAll(item => item.Kind == YamlKind.Map)) ? null : "it must map names to their content, as in { robots: noindex }.",
        "icons" => value.Kind is YamlKind.Text or YamlKind.List or YamlKind.Map ? null : "it must be a path, a list of paths, or a map from rel to path.",
        "styles" or "scripts" => value.Kind == YamlKind.Text || (value.Kind == YamlKind.List && value.Items.TrueForAll(item => item.Kind == YamlKind.Text)) ? null : "it must be a path or a list of paths.",
        "aliases" => PageOnly(entry) ?? MatterUrls.Add(tree, entry, value, redirects: false),
        "redirectfrom" => PageOnly(entry) ?? MatterUrls.Add(tree, entry, value, redirects: true),
        "layout" => ChooseLayout(tree, entry, value),
        "order" => PageOnly(entry) ?? (value.IsScalar && YamlNode.NumberOf(value.Text) is not null ? null : "it must be a number."),
        "name" => !entry.IsRoute ? PageOnly(entry) : Name(entry, value),
        "cache" => PageOnly(entry) ?? Cache(tree, entry, value),
        "draft" => (entry.IsRoute ? null : PageOnly(entry)) ?? Flag(value) ?? Draft(entry, value),
        "sitemap" => PageOnly(entry) ?? Flag(value),
        _ => null,
    };

    private static string? PageOnly(Entry entry) => entry.Kind == FileKind.Page || entry.IsAlsoPage ? null : "it belongs on a page. Move it there.";

    private static string? Flag(YamlNode value) => value.Kind == YamlKind.Flag ? null : "it must be true or false.";

    private static string? Draft(Entry entry, YamlNode value)
    {
        entry.IsDraft = value.Text == "true";
        return null;
    }

    private static string? Name(Entry entry, YamlNode value)
    {
        entry.LinkName = value.Kind == YamlKind.Text && ClassNameRules.IsIdentifier(value.Text) ? value.Text : null;
        return entry.LinkName is null ? "it names the page's link, so it must be a C# name, such as PriceList." : null;
    }

    private static string? Cache(TreeModel tree, Entry entry, YamlNode value) =>
        value.Text == "false" ? null
        : CacheTime.Parse(value.Text) is null ? "it must be 'forever' or a time such as 60s, 5m, 2h or 1d."
        : tree.Above(entry.Place, FileKind.Guard) is [var guard, ..] ? $"{guard.Path} covers this page, and a guarded page is never cached. Remove it."
        : entry.Attributes().Exists(attribute => attribute.Name == "Authorize") ? "a page with [Authorize] is never cached. Remove it."
        : entry.Razor?.RenderMode is { } mode && !mode.Text.Contains("WebAssembly") ? "a page that is interactive on the server is never cached. Remove it."
        : null;

    private static string? ChooseLayout(TreeModel tree, Entry entry, YamlNode value)
    {
        if (entry.Razor?.Layout is not null)
        {
            return "the file also has @layout. Keep one.";
        }

        if (value.Text.ToLowerInvariant() is "none" or "false")
        {
            entry.ChoosesLayout = true;
            return null;
        }

        entry.ChosenLayout = tree.Layouts.Find(layout => layout.Place is null && UrlPattern.SameName(layout.Stem, value.Text));
        entry.ChoosesLayout = entry.ChosenLayout is not null;
        return entry.ChoosesLayout ? null : $"there is no {tree.Settings.LayoutsDir}/{value.Text}.razor. Add it, or use 'none'.";
    }
}
