using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;

namespace FileRouting.Tasks.Model;

/// <summary>Gives each route its URLs, and checks every path.</summary>
internal static class RouteUrls
{
    /// <exception cref="PastLimitException">The URLs are too many in all.</exception>
    public static void Assign(TreeModel tree)
    {
        var shapes = 0L;
        foreach (var entry in tree.Entries)
        {
            if (entry.Kind is null)
            {
                continue;
            }

            var valid = entry.Place is not { } place || CheckPlace(tree, entry, place);
            if (valid && entry.DeclaresUrls && entry.Kind == FileKind.Page)
            {
                AddDeclared(tree, entry);
            }
            else if (valid && entry.IsRoute)
            {
                entry.Urls.Add(entry.Place!.Url);
            }

            if (entry.Matter is not null)
            {
                MatterRules.Apply(tree, entry);
            }

            Limits.Shapes.Check(shapes += TreeLimits.Shapes(entry));
        }
    }

    /// <summary>Reports what is wrong with a path, and returns whether nothing is.</summary>
    public static bool Check(UrlPattern url, int depth, string file, Problems problems)
    {
        var before = problems.All.Count;
        var values = url.Parameters;
        for (var i = 1; i < values.Length && i < 200; i++)
        {
            if (url.FindParameter(values[i].Text) != values[i])
            {
                problems.NameTwice(file, values[i].Text);
            }
        }

        var open = false;
        foreach (var segment in url.Segments)
        {
            if (open && segment.Kind != SegmentKind.Literal)
            {
                problems.AfterCatchAll(file, segment.ToString());
            }

            open |= segment.Kind == SegmentKind.CatchAll;
        }

        if (url.CountOptional() > Limits.OptionalParts.Most)
        {
            problems.PastLimit(file, 0, Limits.OptionalParts);
        }

        if (depth > Limits.Levels.Most)
        {
            problems.PastLimit(file, 0, Limits.Levels);
        }

        return problems.All.Count == before;
    }

    private static bool CheckPlace(TreeModel tree, Entry entry, Place place)
    {
        place.Fault?.Invoke(tree.Problems, entry.Path, 0);
        if (entry.Kind == FileKind.Modal && place.Url.Segments.Length == 0)
        {
            tree.Problems.MalformedName(entry.Path, 0, entry.Stem, "a modal needs a name, as in +Info.");
            return false;
        }

        return Check(place.Url, place.Depth, entry.Path, tree.Problems) && place.Fault is null;
    }

    private static void AddDeclared(TreeModel tree, Entry entry)
    {
        var source = entry.Razor!.Source;
        var templates = entry.Razor.Pages.Select(page => (page.Text, Line: source.LineAt(page.Offset)))
            .Concat(entry.Attributes().Where(attribute => attribute is { Name: "Route", IsLiteral: true }).Select(attribute => (Text: attribute.Text!, Line: 0)))
            .SelectMany(page => PageTemplate.Forms(page.Text).Select(form => (form, page.Line))).ToList();
        foreach (var (template, line) in TreeLimits.Hold(tree.Problems, entry.Path, Limits.UrlsOfFile, templates.Count) ? templates : [])
        {
            if (PageTemplate.Parse(template) is not { } url || url.Parameters.Any(value => !char.IsLetter((ParameterNames.Pascal(value.Text) + "0")[0])))
            {
                tree.Problems.MalformedName(entry.Path, line, template, "it is not a route template. Write one such as \"/blog/{slug}\".");
            }
            else if (tree.Constraints.FirstUnknown(url) is { } unknown)
            {
                tree.Problems.UnknownConstraint(entry.Path, line, unknown);
            }
            else if (Check(url, url.Segments.Length, entry.Path, tree.Problems) && !entry.Urls.Exists(known => known.ToString() == url.ToString()))
            {
                entry.Urls.Add(url);
            }
        }
    }
}
