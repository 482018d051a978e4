using System.Text;

namespace FileRouting.Compiler.Model;

/// <summary>Marks <c>${page.title}</c> and <c>${route.slug}</c> in the text of an HTML file. In an attribute, a script, a style or code they stay as written.</summary>
internal static class Placeholders
{
    private const int MaxLength = 200;

    public static string Mark(TreeFile file, string html, DiagnosticBag diagnostics)
    {
        if (file.Source.Format != FileFormat.Html || !html.Contains("${"))
        {
            return html;
        }

        var marked = new StringBuilder(html.Length);
        var (done, isReported) = (0, false);
        foreach (var (start, written) in Find(html))
        {
            if (written[2..^1].Trim().Split(['.'], 2) is not [("page" or "route") and var owner, var name] || !IsName(name))
            {
                continue;
            }

            if (WhyMissing(file, owner, name) is not { } cause)
            {
                marked.Append(html, done, start - done);
                marked.Append(ContentMarks.Mark(owner == "page" ? ContentMarks.PageValue : ContentMarks.RouteValue, name));
                done = start + written.Length;
            }
            else if (!isReported)
            {
                diagnostics.NoEffect(file.Parsed.Locate(written), written, cause);
                isReported = true;
            }
        }

        return marked.Append(html, done, html.Length - done).ToString();
    }

    private static IEnumerable<(int Start, string Written)> Find(string html)
    {
        foreach (var text in HtmlPieces.Prose(html))
        {
            for (var at = text.Start; (at = html.IndexOf("${", at, text.End - at, StringComparison.Ordinal)) >= 0; at += 2)
            {
                if (html.IndexOf('}', at, Math.Min(MaxLength, text.End - at)) is >= 0 and var close)
                {
                    yield return (at, html[at..(close + 1)]);
                }
            }
        }
    }

    private static bool IsName(string name) => name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.');

    /// <summary>Only a page can be checked. A layout shows the values of whichever page is inside it, and nothing for one that the page lacks.</summary>
    private static string? WhyMissing(TreeFile file, string owner, string name)
    {
        if (file.Kind != FileKind.Page)
        {
            return null;
        }

        if (owner == "route")
        {
            var hasValue = file.ServedPatterns().Exists(url => url.FindParameter(name) is not null);
            return hasValue ? null : $"the URL of this page has no such value. Put [{name}] in its name or its folder's.";
        }

        var value = file.FrontMatter?.Find(name) ?? name.Split('.').Aggregate(file.FrontMatter, (node, key) => node?.Find(key));
        var isTitle = name.Equals(FrontMatterKeys.Title, StringComparison.OrdinalIgnoreCase);
        return isTitle || value is { Kind: not YamlKind.Map }
            ? null
            : $"the front matter of this page has no such value. Add '{name}' to it.";
    }
}
