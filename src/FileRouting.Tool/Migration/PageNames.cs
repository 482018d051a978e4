using FileRouting.Compiler.Sources;
using FileRouting.Patterns;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Migration;

/// <summary>Proposes paths for a page. It only has to propose well: the compiler decides whether a path gives the URL.</summary>
internal sealed class PageNames(Project project)
{
    private readonly NameStyle style = project.Tree.Model.Options.Style!;

    /// <summary>The best first. Paths are from the project's folder.</summary>
    public IEnumerable<string> For(string current, UrlPattern url)
    {
        var pagesDir = project.Settings.PagesDir;
        var hasPagesBelow = project
            .Components.SelectMany(path => project.Code(path).Razor!.Named("page"))
            .Any(page => IsBelow(page.Value.Trim('"'), url));
        var spellings = style is FlatStyle ? new[] { style.WritePath(url, FileKind.Page) }.OfType<string>() : Spellings(url, hasPagesBelow);
        var proposed = spellings.Select(path => RelativePaths.Join(pagesDir, path));

        // A page whose name gives its URL already stays put, unless it would share that name with a folder.
        var isNamedRightly =
            project.Tree.Files.Find(current) is { Discovered.KindByName: FileKind.Page, Folder: { } folder } && Same(folder.Url, url);
        var paths = (isNamedRightly, hasPagesBelow && !current.EndsWith("/Index.razor", StringComparison.OrdinalIgnoreCase)) switch
        {
            (true, false) => proposed.Prepend(current),
            (true, true) => proposed.Append(current),
            _ => proposed,
        };
        return paths.Distinct().Where(path => path.Split('/').All(IsPortable));
    }

    public static bool Same(UrlPattern left, UrlPattern right) =>
        left.ToString().Equals(right.ToString(), StringComparison.OrdinalIgnoreCase);

    private static bool IsBelow(string template, UrlPattern url) =>
        PageTemplate.Parse(template) is { } other
        && other.Segments.Length > url.Segments.Length
        && Same(new UrlPattern(other.Segments[..url.Segments.Length]), url);

    /// <summary>Windows refuses the names of its devices, and drops a dot or a space from the end of a name.</summary>
    private static bool IsPortable(string name) =>
        name is not [.., '.' or ' ']
        && name.Split('.')[0].ToUpperInvariant()
            is not ("CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9']);

    private static string Uncapitalized(string text) => char.ToLowerInvariant(text[0]) + text[1..];

    /// <summary>Lower case comes last: it is for a folder whose namespace would hide a type, as <c>Product/</c> hides <c>Product</c>.</summary>
    private IEnumerable<string> Spellings(UrlPattern url, bool hasPagesBelow)
    {
        if (!Array.TrueForAll(url.Segments, NameGrammar.FitsInFileName))
        {
            yield break;
        }

        foreach (var lowerCase in (bool[])[false, true])
        {
            var folder = FolderFor(url.Segments, lowerCase);
            if (style is FoldersStyle)
            {
                yield return RelativePaths.Join(folder, "Page.razor");
                continue;
            }

            if (url.Segments is [.. var above, var last] && !hasPagesBelow)
            {
                yield return RelativePaths.Join(FolderFor(above, lowerCase), NameFor(last, lowerCase: false) + ".razor");
            }

            yield return RelativePaths.Join(folder, "Index.razor");
        }
    }

    /// <summary>A folder that is there already is used as it is spelt.</summary>
    private string FolderFor(Segment[] segments, bool lowerCase)
    {
        var folder = "";
        foreach (var segment in segments)
        {
            var parent = project.File.Locate(RelativePaths.Join(project.Settings.PagesDir, folder));
            var existing = project
                .Paths.Where(path => RelativePaths.IsInside(path, parent))
                .Select(path => path[parent.Length..].TrimStart('/').Split('/'))
                .FirstOrDefault(names => names.Length > 1 && Gives(names[0], segment));
            folder = RelativePaths.Join(folder, existing?[0] ?? NameFor(segment, lowerCase));
        }

        return folder;
    }

    private string NameFor(Segment segment, bool lowerCase)
    {
        if (segment.Parts is [{ IsParameter: true } value])
        {
            var part = new SegmentPart(Uncapitalized(value.Text), isParameter: true, value.Constraint);
            return NameGrammar.Write(new Segment([part], segment.IsOptional), text => text);
        }

        // ContactUs gives contact-us. A name in lower case is never split, so forgotPassword gives ForgotPassword.
        var written = segment.Parts[0].Text;
        string[] names = lowerCase ? [] : [ParameterNames.Pascal(written), NameGrammar.WriteCapitalized(segment)];
        var hasInnerCapital = written[1..].Any(char.IsUpper);
        return names.Take(hasInnerCapital ? 1 : 2).FirstOrDefault(name => name.Length > 0 && Gives(name, segment))
            ?? Uncapitalized(written);
    }

    private bool Gives(string name, Segment segment) =>
        style.ReadDirectory(name) is [{ Segment: { } read }]
        && read.ToString().Equals(segment.ToString(), StringComparison.OrdinalIgnoreCase);
}
