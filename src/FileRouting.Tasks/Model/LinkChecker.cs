using System.Net;
using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Warns of a literal link that nothing in the app answers. A library is not checked: its links may be to the app.</summary>
internal sealed class LinkChecker(TreeModel tree, Dictionary<string, List<UrlEntry<Entry>>> shapes)
{
    private const int MostHints = 50;
    private const int MostOfOneFile = 100;

    private static readonly string[] Provided = ["/_framework/*", "/_content/*", "/_blazor*", "/_routes", "/sitemap.xml", "/*.styles.css", "/openapi/*"];

    private readonly Dictionary<string, bool> answers = new(StringComparer.Ordinal);
    private int hints;
    private Entry? reporting;
    private int reported;

    private UrlTrie<Entry?> Routes => field ??= TreeRoutes();

    private UrlTrie<Entry?> OtherPages => field ??= FindOtherPages();

    private HashSet<string> StaticFiles => field ??= new(tree.Project.List("wwwroot", "").Select(path => path["wwwroot".Length..]), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a link leaves the app, or is a template of another tool.</summary>
    public static bool IsExternal(string href) =>
        href.StartsWith("//", StringComparison.Ordinal) || href.Split('/', '?', '#')[0].Contains(':') || href.IndexOfAny(['{', '<']) >= 0 || href.Contains("%7B");

    public bool IsTaken(UrlPattern url) => shapes.ContainsKey(url.Key());

    public void CheckComponents()
    {
        foreach (var entry in tree.Entries)
        {
            foreach (var href in entry.IsExcluded ? [] : entry.Razor?.Hrefs ?? [])
            {
                // A relative link in a component starts from <base>, which is the app's root.
                var text = WebUtility.HtmlDecode(href.Text).Trim();
                var path = "/" + text.Split('?', '#')[0].TrimStart('~').TrimStart('.', '/');
                if (!IsExternal(text) && text is [not ('#' or '?'), ..] && !Answers(text.Contains(".well-known") ? text : path))
                {
                    Report(entry, () => entry.Razor!.Source.LineAt(href.Offset), text, path);
                }
            }
        }
    }

    /// <summary>Whether a percent-encoded path, from the app's root, leads somewhere.</summary>
    public bool Answers(string path)
    {
        if (tree.Settings.Kind is ProjectKind.Library or ProjectKind.HostedClient || shapes.ContainsKey(path))
        {
            return true;
        }

        if (!answers.TryGetValue(path, out var answer))
        {
            var decoded = Uri.UnescapeDataString(path);
            answers[path] = answer = Routes.Match(path, out _) is not null
                || Provided.Concat(tree.Settings.KnownUrls).Any(known => Fits(decoded.TrimEnd('/'), "/" + known.Trim('/')))
                || StaticFiles.Contains(decoded) || StaticFiles.Contains(decoded.TrimEnd('/') + "/index.html")
                || tree.ByPath.ContainsKey(tree.Settings.PagesDir + decoded.TrimEnd('/') + ".cshtml") || tree.ByPath.ContainsKey(tree.Settings.PagesDir + decoded.TrimEnd('/') + "/Index.cshtml")
                || OtherPages.Match(path, out _) is not null;
        }

        return answer;
    }

    /// <summary>Reports the first dead links of a file. The line is worked out only for those.</summary>
    public void Report(Entry entry, Func<int> line, string href, string path)
    {
        (reporting, reported) = (entry, entry == reporting ? reported + 1 : 1);
        if (reported <= MostOfOneFile)
        {
            tree.Problems.DeadLink(entry.Path, line(), href, hints++ < MostHints && path.Length < 200 ? Nearest(path) : null);
        }
    }

    /// <summary>A <c>*</c> stands for any text.</summary>
    private static bool Fits(string path, string known)
    {
        var pieces = known.Split('*');
        var at = path.StartsWith(pieces[0], StringComparison.OrdinalIgnoreCase) ? pieces[0].Length : -1;
        for (var i = 1; at >= 0 && i < pieces.Length - 1; i++)
        {
            at = path.IndexOf(pieces[i], at, StringComparison.OrdinalIgnoreCase) is >= 0 and var found ? found + pieces[i].Length : -1;
        }

        return (pieces.Length == 1 ? at == path.Length : at >= 0 && path[at..].EndsWith(pieces[pieces.Length - 1], StringComparison.OrdinalIgnoreCase))
            || (known.TrimEnd('*') is [.., '/'] folder && known != folder && path.Equals(folder[..^1], StringComparison.OrdinalIgnoreCase));
    }

    private string? Nearest(string path)
    {
        var names = path.ToLowerInvariant().TrimEnd('/').Split('/');
        var (best, least) = ((string?)null, Math.Max(2, path.Length / 3) + 1);
        var routes = shapes.Values.Select(entries => entries[0]).Where(route => route.Target.Kind != FileKind.Modal).Select(route =>
            "/" + string.Join("/", route.Shape.Segments.Select((segment, i) => segment.Kind == SegmentKind.Literal ? segment.Parts[0].Text : i + 1 < names.Length && segment.Kind > SegmentKind.Constrained ? names[i + 1] : segment.ToString())));
        foreach (var url in routes.Concat(StaticFiles))
        {
            if (Spelling.Distance(path.ToLowerInvariant(), url.ToLowerInvariant(), least) is var distance && (distance < least || (distance == least && best is not null && string.CompareOrdinal(url, best) < 0)))
            {
                (best, least) = (url, distance);
            }
        }

        return best;
    }

    private UrlTrie<Entry?> TreeRoutes()
    {
        var trie = new UrlTrie<Entry?>();
        foreach (var entry in tree.Entries.Where(entry => entry.Kind != FileKind.Modal))
        {
            entry.Urls.Concat(entry.OldUrls ?? []).ToList().ForEach(url => trie.Add(url, entry));
        }

        return trie;
    }

    private UrlTrie<Entry?> FindOtherPages()
    {
        var trie = new UrlTrie<Entry?>();
        foreach (var path in tree.Project.List("", ".razor").Where(path => !tree.ByPath.TryGetValue(path, out var entry) || entry.Kind is null))
        {
            foreach (var template in RazorReader.Read(new CodeText(path, tree.Project.ReadText(path) ?? ""), tree.Settings.Defines).Pages.SelectMany(page => PageTemplate.Forms(page.Text)))
            {
                if (PageTemplate.Parse(template) is { } url && url.CountOptional() <= Limits.OptionalParts.Most && tree.Constraints.FirstUnknown(url) is null)
                {
                    trie.Add(url, null);
                }
            }
        }

        return trie;
    }
}
