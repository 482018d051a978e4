using System.Text;
using System.Text.RegularExpressions;

namespace FileRouting.Compiler.Docs;

/// <summary>Puts into each page of the Docs style the text of the files that it includes. It runs between parsing and converting.</summary>
internal sealed class Includes(ParsedFile page, IncludedFiles files, DiagnosticBag diagnostics)
{
    private const int MaxDepth = 16;

    /// <summary>What each include counts for at least, so that many empty ones meet the limit too.</summary>
    private const int CharsOfOne = 1024;

    /// <summary>The start of a relative URL: in a link, in the definition of one, in an attribute, or among the images of a <c>srcset</c>.</summary>
    private static readonly Regex RelativeLink = new(
        """
        (?: (?<= \]\(<? | \b(?:href|src|poster)=["'] | \bsrcset=["'](?:[^"']{1,500}(?:\d[wx],|,\ ))? )
          | (?<= ^\ {0,3}\[[^\]^]{1,200}\]:\ {1,9}<? ) (?= (?:[^>]{1,500}>|\S{1,500}) (?:\s+["'(].*)? \s*$ ) )
        (?! [\s/\#~<)"'] | $ | [A-Za-z][\w+.-]{0,20}: )
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    /// <summary>The page, and then the files that are being included.</summary>
    private readonly List<string> open = [page.Source.Path];

    private long size;

    /// <exception cref="PastLimitException">The pages include too much in all.</exception>
    public static FileList<ParsedFile> Expand(
        FileList<ParsedFile> parsed,
        CompilerOptions options,
        Func<FileList<TreeFile>, FileList<TreeFile>> placeTranslations,
        DiagnosticBag diagnostics
    )
    {
        IncludedFiles? files = null;
        var total = 0L;
        return parsed.Any(MayInclude) ? parsed.Map(file => MayInclude(file) ? ExpandPage(file) : file) : parsed;

        ParsedFile ExpandPage(ParsedFile page)
        {
            files ??= new IncludedFiles(placeTranslations(parsed.Map(file => new TreeFile(new ConvertedFile(file)))), options);
            var includes = new Includes(page, files, diagnostics);
            try
            {
                page = page with { WithIncludes = includes.ExpandText(page.Body, place: null) };
            }
            catch (PastLimitException past)
            {
                diagnostics.PastLimit(page.Source.Path, past.Limit);
            }

            Limits.TotalBytes.Check(total += includes.size);
            return page;
        }
    }

    private static bool MayInclude(ParsedFile file) =>
        file is { Discovered.Conventions: DocsConventions, Source.Format: FileFormat.Markdown or FileFormat.Mdx }
        && MayHaveDirective(file.Body);

    private static bool MayHaveDirective(string text) => text.Contains("[!") || text.Contains(":::");

    /// <summary>What puts a further line into the same quote or the same item of a list.</summary>
    private static string IndentOf(string line)
    {
        var text = line.TrimStart(' ', '\t', '>');
        var marker = ListMarkers.LengthAt(text);
        return line[..^text.Length] + (marker == 0 ? "" : new string(' ', marker + 1));
    }

    /// <param name="text">Markdown of the last open file.</param>
    /// <param name="place">The directive of the page that has led here. Null for the page's own text.</param>
    private string ExpandText(string text, SourceLocation? place)
    {
        var (expanded, fence, number) = (new StringBuilder(text.Length), "", page.BodyLine);
        foreach (var line in text.Split('\n'))
        {
            var isCode = fence.Length > 0;
            fence = CodeFence.After(line, fence);
            var at = place ?? new SourceLocation(page.Source.Path, number++, 1);
            expanded.Append(isCode || fence.Length > 0 ? line : ExpandLine(line, at)).Append('\n');
        }

        return expanded.ToString(0, expanded.Length - 1);
    }

    private string ExpandLine(string line, SourceLocation place)
    {
        if (!MayHaveDirective(line))
        {
            return WithLinksOfPage(line);
        }

        line = IncludeDirective.WithoutPlainDirectives(line);
        var (expanded, done, newLine) = (new StringBuilder(), 0, "\n" + IndentOf(line));
        foreach (var directive in IncludeDirective.FindIn(line).Where(directive => directive.Start >= done))
        {
            var text = Include(directive, place);
            var isAlone = directive.Start < newLine.Length && line[directive.End..].Trim().Length == 0;

            // A fence must have its line to itself, and the next line must not go on from an included paragraph.
            text =
                isAlone ? text + "\n"
                : directive.Language is null ? text
                : $"\n{text}\n";
            Limits.IncludedChars.Check(size += (long)text.Count(c => c == '\n') * newLine.Length);
            expanded.Append(WithLinksOfPage(line[done..directive.Start])).Append(text.Replace("\n", newLine));
            done = directive.End;
        }

        return expanded.Append(WithLinksOfPage(line[done..])).ToString();
    }

    /// <summary>A relative link of an included file starts from that file's folder.</summary>
    private string WithLinksOfPage(string text) =>
        open.Count == 1
        || RelativePaths.WayFrom(page.Source.Directory, RelativePaths.DirectoryOf(open[open.Count - 1])) is not { Length: > 0 } way
            ? text
            : string.Join(
                "`",
                text.Split('`').Select((piece, i) => i % 2 == 0 ? RelativeLink.Replace(piece, _ => Hrefs.Encode(way) + "/") : piece)
            );

    private string Include(IncludeDirective directive, SourceLocation place)
    {
        var written = directive.Path.Replace('\\', '/');
        var path = written is ['/', ..] or ['~', '/', ..]
            ? RelativePaths.Resolve(page.Discovered.Root!.Directory, written.TrimStart('~'))
            : RelativePaths.Resolve(RelativePaths.DirectoryOf(open[open.Count - 1]), written);
        var (text, refusal) = files.Read(page, path);
        Limits.IncludedChars.Check(size += Math.Max(text?.Length ?? 0, CharsOfOne));
        var included =
            text is null ? null
            : directive.Language is null ? IncludeMarkdown(text, path, place)
            : CodeExcerpt.Write(text, directive);
        if (included is null)
        {
            diagnostics.NotIncluded(
                place,
                directive.Path,
                refusal
                    ?? (
                        directive.Language is null
                            ? $"it includes itself, or is more than {MaxDepth} includes deep. Remove one."
                            : $"it has no region or lines '{directive.Region ?? directive.Range}'. Mend that name."
                    )
            );
        }

        return ContentMarks.Clean(included ?? "");
    }

    private string? IncludeMarkdown(string text, string path, SourceLocation place)
    {
        if (open.Count > MaxDepth || open.Contains(path, StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        open.Add(path);
        var expanded = ExpandText(text[IncludedFiles.FrontMatterOf(text, path).BodyStart..].Trim('\n'), place);
        open.RemoveAt(open.Count - 1);
        return expanded;
    }
}
