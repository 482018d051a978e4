using System.Text;

namespace FileRouting.Compiler.Content;

/// <summary>Reads MDX once, from top to bottom, and leaves Markdown. Code blocks and code spans stay as they are.</summary>
internal sealed class MdxReader(string text, SourceLocation origin, bool readsUsings)
{
    private const string Using = "@using ";

    private static readonly string[] VerbatimElements = ["pre", "script", "style", "textarea"];

    private readonly JavaScriptText script = new(text);
    private readonly MdxIndentation indentation = new();
    private readonly StringBuilder markdown = new(text.Length);
    private readonly List<string> usings = [];
    private readonly HashSet<string> imported = [];
    private readonly List<MdxTag> tags = [];
    private (int Offset, SourceLocation Location) lastTag = (0, origin);
    private bool hasImports;
    private int at;

    /// <summary>In a <c>.md</c> page, <c>@using</c> stays text.</summary>
    /// <exception cref="PastLimitException">Its indentation grows without bound.</exception>
    public static MdxPage Read(ParsedFile page) =>
        new MdxReader(
            page.Body,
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

    private MdxPage ReadPage()
    {
        var (fence, startsBlock) = ("", true);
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
                startsBlock = true;
            }
            else if (!TakeDirective(line))
            {
                fence = CodeFence.After(line, "");
                CopyMarkdown(line, opensFence: fence.Length > 0);
                startsBlock = false;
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

    private bool TakeDirective(string line)
    {
        if (readsUsings && UsedNamespace(line) is { } name)
        {
            usings.Add(name);
            at += line.Length;
            return true;
        }

        var importEnd = script.EndOfImport(at);
        if ((importEnd ?? script.EndOfExport(at)) is not { } end)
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
                '{' => ReadBraces(),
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

    /// <summary>Drops a comment. Docusaurus ends an excerpt with one, and JSX writes a space as an expression.</summary>
    private (string Piece, int End) ReadBraces()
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

        var endsExcerpt = text[at..end].Trim('{', '}', '/', '*', ' ') is "truncate" or "more";
        return (endsExcerpt ? "<!-- more -->" : "", end);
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

        var end = VerbatimElements.Contains(tag.Name) ? script.After("</" + tag.Name, tag.End) ?? tag.End : tag.End;
        return (tag.Html + text[tag.End..end], end);
    }
}
