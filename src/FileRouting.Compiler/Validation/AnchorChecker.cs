using System.Net;

namespace FileRouting.Compiler.Validation;

/// <summary>Warns of a link to an anchor that a content page lacks.</summary>
internal sealed class AnchorChecker(RouteModel model, ProjectComponents components, DiagnosticBag diagnostics)
{
    private const int MaxReportsPerFile = 100;

    // A hint compares an anchor with every id of its page.
    private const int MaxHints = 200;
    private const int MaxHintedLength = 200;

    private readonly Dictionary<int, HashSet<string>?> idsOfPages = [];
    private int reported;

    /// <summary>The ids of every layout and component, since any of them may be around a page.</summary>
    private HashSet<string> SharedIds =>
        field ??= [
            .. components
                .All.Where(component => component.File?.Kind != FileKind.Page)
                .Select(component => component.File?.Source.ReadText() ?? model.Options.Project.ReadText(component.Path) ?? "")
                .Concat(model.Layouts.All.Select(layout => layout.Parsed.Body))
                .SelectMany(IdsInSource),
        ];

    public void Check()
    {
        foreach (var page in model.Files.Where(file => file.Content is { AnchorLinks.Count: > 0 }))
        {
            var locator = new LinkLocator(page.Parsed);
            foreach (var link in page.Content!.AnchorLinks.Where(IsDead).Take(MaxReportsPerFile))
            {
                var href = Uri.UnescapeDataString(link.Href);
                diagnostics.DeadAnchor(locator.Next(link.Href), href, model.Files[link.PageIndex].Path, Nearest(link));
            }
        }
    }

    private static string FragmentOf(AnchorLink link) => link.Href[(link.Href.IndexOf('#') + 1)..];

    /// <summary>Razor has code between its tags, so this looks for the attribute alone.</summary>
    private static IEnumerable<string> IdsInSource(string source) =>
        source
            .Split([" id=", "\nid=", "\tid=", " Id="], StringSplitOptions.None)
            .Skip(1)
            .Select(rest => rest.TrimStart('"', '\'').Split(['"', '\'', ' ', '>'], 2)[0]);

    /// <summary>Null for a page whose script or components may add any id.</summary>
    private static HashSet<string>? IdsOf(TreeFile page)
    {
        if (page.Content is null || page.Code.ComponentTags.Count > 0 || page.FrontMatter?.Find("scripts") is not null)
        {
            return null;
        }

        var ids = new HashSet<string>(StringComparer.Ordinal);
        foreach (var tag in HtmlTags.Find(page.Content.Html))
        {
            if (tag.IsAnyOf(" script "))
            {
                return null;
            }

            string?[] names = [tag.Find("id")?.Value, tag.IsAnyOf(" a ") ? tag.Find("name")?.Value : null];
            ids.UnionWith(names.OfType<string>().Select(name => WebUtility.HtmlDecode(name)));
        }

        return ids;
    }

    private bool IsDead(AnchorLink link)
    {
        // A browser knows #top and text fragments by itself, and #/ and #! belong to a script.
        var fragment = FragmentOf(link);
        if (fragment is "" or ['/' or '!', ..] || fragment.Equals("top", StringComparison.OrdinalIgnoreCase) || fragment.Contains(":~:"))
        {
            return false;
        }

        if (!idsOfPages.TryGetValue(link.PageIndex, out var ids))
        {
            idsOfPages[link.PageIndex] = ids = IdsOf(model.Files[link.PageIndex]);
        }

        var decoded = Uri.UnescapeDataString(fragment);
        return ids is not null && !ids.Contains(decoded) && !ids.Contains(fragment) && !SharedIds.Contains(decoded);
    }

    private string? Nearest(AnchorLink link)
    {
        var wanted = Uri.UnescapeDataString(FragmentOf(link)).ToLowerInvariant();
        return reported++ < MaxHints && wanted.Length <= MaxHintedLength ? Spelling.Nearest(wanted, idsOfPages[link.PageIndex]!) : null;
    }
}
