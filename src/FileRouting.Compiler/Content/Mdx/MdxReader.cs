using System.Text;

namespace FileRouting.Compiler.Content;

/// <summary>Reads MDX once, from top to bottom, and leaves Markdown. Code blocks and code spans stay as they are.</summary>
internal sealed class MdxReader(string text, SourceLocation origin, bool readsUsings)
{
    public const string Wrapper = "mdx-code-block";

    private const string Using = "@using ";

    private static readonly string[] VerbatimElements = ["pre", "script", "style", "textarea"];

    private readonly JavaScriptText script = new(text);
    private readonly MdxIndentation indentation = new();
    private readonly StringBuilder markdown = new(text.Length);
    private readonly List<string> usings = [];
    private readonly HashSet<string> imported = [];
    private readonly List<MdxTag> tags = [];
    private (int Offset, SourceLocation Location) lastTag = (0, origin);
    private string wrapper = "";
    private bool hasImports;
    private int at;

    /// <summary>In a <c>.md</c> page, <c>@using</c> stays text.</summary>
    /// <exception cref="PastLimitException">Its indentation grows without bound.</exception>
    public static MdxPage Read(ParsedFile page) =>
        new MdxReader(
            page.WithIncludes,
            new SourceLocation(page.Source.Path, page.BodyLine, 1),
            readsUsings: page.Source.Format == FileFormat.Mdx
        ).ReadPage();

    private static string? UsedNamespace(string line)
    {
        if (!line.StartsWith(Using, StringComparison.Ordinal))
        {
            return null;
        }

        var name = line[Using.Length..].Trim().TrimEnd(';');
        return name.Split('.').All(Identifiers.IsIdentifier) ? name : null;
    }

    /// <summary>False for a heading, a container's line or a line of tags, after which a new block starts with no blank line.</summary>
    private static bool IsText(string line) =>
        line.Trim() is var text && text is not (['#', ..] or [':', ':', ':', ..] or ['{', .., '}']) && !HasOnlyTags(text);

    private static bool HasOnlyTags(string line) =>
        line is ['<', .., '>'] && line.Split('<').All(piece => piece.TrimEnd() is "" or [.., '>']);

    private MdxPage ReadPage()
    {
        var (fence, startsBlock, isInParagraph) = ("", true, false);
        while (at < text.Length)
        {
            var line = text[at..script.EndOfLine(at)];
            if (fence.Length > 0)
            {
                fence = CodeFence.After(line, fence);
                Copy(line, indentation.MoveCode(line));
            }
            else if (line.Trim().Length == 0 || (startsBlock && indentation.IsIndentedCode(line)))
            {
                Copy(line, line);
                (startsBlock, isInParagraph) = (true, false);
            }
            else if (TakeWrapper(line))
            {
                (startsBlock, isInParagraph) = (true, false);
            }
            else if (!TakeDirective(line, isInParagraph))
            {
                fence = CodeFence.After(line, "");
                CopyMarkdown(line, opensFence: fence.Length > 0);
                (startsBlock, isInParagraph) = (false, fence.Length == 0 && IsText(line));
            }

            at++;
            Limits.PageHtml.Check(markdown.Append('\n').Length);
        }

        return new MdxPage(markdown.ToString(), usings, imported, tags) { HasImports = hasImports };
    }

    private void Copy(string line, string moved)
    {
        markdown.Append(moved);
        at += line.Length;
    }

    /// <summary>Docusaurus reads what a fence named <c>mdx-code-block</c> holds as a part of the page, so only its two lines go.</summary>
    private bool TakeWrapper(string line)
    {
        var opens = wrapper.Length == 0 && line.Contains(Wrapper) && line.Trim().TrimStart('`', '~').Trim() == Wrapper;
        var after = opens || wrapper.Length > 0 ? CodeFence.After(line, wrapper) : wrapper;
        if (after == wrapper)
        {
            return false;
        }

        (wrapper, hasImports) = (after, true);
        at += line.Length;
        return true;
    }

    /// <summary>A line that goes on from the text above it is prose, even if it starts with <c>import</c> or <c>export</c>.</summary>
    private bool TakeDirective(string line, bool isInParagraph)
    {
        if (readsUsings && UsedNamespace(line) is { } name)
        {
            usings.Add(name);
            at += line.Length;
            return true;
        }

        var importEnd = script.EndOfImport(at);
        if (isInParagraph || (importEnd ?? script.EndOfExport(at)) is not { } end)
        {
            return false;
        }

        // An import names its components before the quoted name of its module, and an export before its code.
        var names = text[at..end].Split(importEnd is null ? ['=', '('] : ['"', '\''])[0];
        imported.UnionWith(new Lexer(names, []).ReadAll().Select(token => token.Text));
        hasImports |= importEnd is not null;
        at = end;
        return true;
    }

    private void CopyMarkdown(string line, bool opensFence)
    {
        if (opensFence || line.IndexOfAny(['<', '{']) < 0)
        {
            Copy(line, indentation.Move(line));
        }
        else if (ReadLineWithoutScript() is var cleaned && cleaned.Trim().Length > 0)
        {
            markdown.Append(indentation.Move(cleaned));
        }
    }

    /// <summary>A tag or a comment that goes on to further lines takes them into this one.</summary>
    private string ReadLineWithoutScript()
    {
        var line = new StringBuilder();
        while (at < text.Length && text[at] != '\n')
        {
            var (piece, end) = text[at] switch
            {
                '\\' when at + 1 < text.Length && text[at + 1] != '\n' => AsWritten(at + 2),
                '`' => AsWritten(EndOfCodeSpan()),
                '{' => ReadBraces(isInHeading: line.Length > 0 && line[0] == '#'),
                '<' => ReadMarkup(),
                _ => AsWritten(at + 1),
            };
            line.Append(piece);
            at = end;
        }

        return line.ToString();
    }

    private (string Piece, int End) AsWritten(int end) => (text[at..end], end);

    private int EndOfCodeSpan()
    {
        var start = at;
        while (start < text.Length && text[start] == '`')
        {
            start++;
        }

        return script.After(text[at..start], start) is { } end && text.IndexOf('\n', start, end - start) < 0 ? end : start;
    }

    /// <summary>Drops a comment. Docusaurus ends an excerpt with one and gives a heading its id in one, and JSX writes a space as an expression.</summary>
    private (string Piece, int End) ReadBraces(bool isInHeading)
    {
        if (script.StartsWith(at, "{' '}") || script.StartsWith(at, "{\" \"}"))
        {
            return (" ", at + "{' '}".Length);
        }

        var isComment = script.StartsWith(at, "{/*") || script.StartsWith(at, "{ /*");
        if (!isComment || script.EndOfBrackets(at) is not { } end)
        {
            return AsWritten(at + 1);
        }

        return text[at..end].Trim('{', '}', '/', '*', ' ') switch
        {
            "truncate" or "more" => ("<!-- more -->", end),
            ['#', _, ..] id when isInHeading && !id.Any(char.IsWhiteSpace) => ("{" + id + "}", end),
            _ => ("", end),
        };
    }

    private (string Piece, int End) ReadMarkup()
    {
        if (script.StartsWith(at, "<!--"))
        {
            return AsWritten(script.After("-->", at + 2) ?? at + 1);
        }

        if (JsxTag.Read(text, at, script) is not { } tag)
        {
            return AsWritten(at + 1);
        }

        if (char.IsUpper(tag.Name[0]))
        {
            lastTag = (at, lastTag.Location.After(text[lastTag.Offset..at], at - lastTag.Offset));
            tags.Add(new MdxTag(tag.Name, lastTag.Location, tag.DroppedProp));
        }

        if (tag.ClosesItself)
        {
            var mayBeRazor = char.IsUpper(tag.Name[0]) && !imported.Contains(tag.Name.Split('.')[0]);
            return (mayBeRazor ? tag.Html : tag.WithEndTag, tag.End);
        }

        var end = VerbatimElements.Contains(tag.Name) ? script.After("</" + tag.Name, tag.End) ?? tag.End : tag.End;
        return (tag.Html + text[tag.End..end], end);
    }
}
