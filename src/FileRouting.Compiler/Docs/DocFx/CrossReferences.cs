using System.Net;
using System.Text;

namespace FileRouting.Compiler.Docs;

/// <summary>Turns DocFX's <c>xref:uid</c> into a link to the page that has that <c>uid</c>, and into plain text when none has.</summary>
internal sealed class CrossReferences(FileList<TreeFile> files)
{
    private const string Scheme = "xref:";

    private readonly FolderGuards guards = new(files);

    /// <summary>A translation has the <c>uid</c> of its original, and a link to the original reaches it.</summary>
    private readonly ILookup<string, TreeFile> byUid = files
        .Where(file => file.IsPage && file.FrontMatter?.Find("uid") is { IsScalar: true })
        .OrderBy(file => file.IsTranslation)
        .ToLookup(file => file.FrontMatter!.Find("uid")!.Text, StringComparer.OrdinalIgnoreCase);

    public static FileList<TreeFile> Resolve(FileList<TreeFile> files)
    {
        CrossReferences? references = null;
        return files.Map(file =>
            file is { Discovered.Conventions: DocsConventions, Converted.Page: { } page } && page.Html.Contains(Scheme)
                ? file with
                {
                    Converted = file.Converted with { Page = page with { Html = (references ??= new(files)).Replace(file, page.Html) } },
                }
                : file
        );
    }

    /// <summary>The name that DocFX shows for a member of an API: <c>DbSet</c> for <c>Microsoft.EntityFrameworkCore.DbSet`1</c>.</summary>
    private static string NameOf(string uid, string link)
    {
        var names = uid.Split('(')[0].TrimEnd('*').Split('.').Select(name => name.Split('`')[0]).ToList();
        var shown =
            link.Contains("=fullName") ? names.Count
            : link.Contains("=nameWithType") ? 2
            : 1;
        return string.Join(".", names.Skip(names.Count - shown));
    }

    private string Replace(TreeFile page, string html)
    {
        var (replaced, done) = (new StringBuilder(html.Length), 0);
        HtmlTag? start = null;
        foreach (var tag in HtmlTags.Find(html).Where(tag => tag.IsAnyOf(" a ")))
        {
            if (tag.IsEnd && start?.Find("href")?.Value is { } href && href.StartsWith(Scheme, StringComparison.Ordinal))
            {
                replaced
                    .Append(html, done, start.Start - done)
                    .Append(HtmlOf(page, WebUtility.HtmlDecode(href)[Scheme.Length..], html[start.End..tag.Start]));
                done = tag.End;
            }

            start = tag.IsEnd ? null : tag;
        }

        return replaced.Append(html, done, html.Length - done).ToString();
    }

    private string HtmlOf(TreeFile page, string link, string content)
    {
        var uid = Uri.UnescapeDataString(Hrefs.PathOf(link));
        var hasOwnText = content.Length > 0 && !content.StartsWith(Scheme, StringComparison.Ordinal);
        if (byUid[uid].OrderBy(other => other.Discovered.Root != page.Discovered.Root).FirstOrDefault() is not { } target)
        {
            return hasOwnText ? content : $"<code>{WebUtility.HtmlEncode(NameOf(uid, link))}</code>";
        }

        var href = Hrefs.Encode(
            RelativePaths.Join(RelativePaths.WayFrom(page.Source.Directory, target.Source.Directory), target.Source.Name)
        );
        var fragment = link.IndexOf('#') is >= 0 and var at ? link[at..].Split('?')[0] : "";
        return $"<a href=\"{WebUtility.HtmlEncode(href + fragment)}\">{(hasOwnText ? content : WebUtility.HtmlEncode(TitleOf(target, page) ?? uid))}</a>";
    }

    /// <summary>Null for a page that the readers of this one may not be able to open.</summary>
    private string? TitleOf(TreeFile target, TreeFile page) =>
        target.IsDraft || guards.Covering(target).Any(guard => !guards.Covering(page).Any(own => own.Index == guard.Index))
            ? null
            : target.FrontMatter?.Find(FrontMatterKeys.Title)?.Text
                ?? (target.Converted.Page?.Title is { Length: > 0 } heading ? heading : null);
}
