using System.Text;
using FileRouting.Compiler.Discovery;
using FileRouting.Compiler.Syntax;

namespace FileRouting.Compiler.Content;

/// <summary>The lines of an <c>.mdx</c> page that are not Markdown: Razor's <c>@using</c>, and the imports of a page written for JavaScript.</summary>
/// <param name="Usings">The namespaces of its <c>@using</c> lines.</param>
/// <param name="Imported">JavaScript components, which stay plain tags.</param>
/// <param name="Markdown">The page with those lines left blank.</param>
internal sealed record MdxPreamble(IReadOnlyList<string> Usings, IReadOnlyCollection<string> Imported, string Markdown)
{
    private const string Using = "@using ";

    public static MdxPreamble Read(string text)
    {
        var usings = new List<string>();
        var imported = new HashSet<string>();
        var markdown = new StringBuilder();
        var (fence, inImport) = ("", false);
        foreach (var line in text.Split('\n'))
        {
            fence = FenceAfter(line, fence);
            var isFenced = fence.Length > 0;
            var startsImport = !isFenced && line.StartsWith("import ", StringComparison.Ordinal) && line.IndexOfAny(['"', '\'', '{']) > 0;
            inImport = line.Length > 0 && (inImport || startsImport);
            if (inImport)
            {
                // An import ends at the quoted name of its module.
                imported.UnionWith(new Lexer(line.Split('"', '\'')[0], []).ReadAll().Select(token => token.Text));
                inImport = line.IndexOfAny(['"', '\'']) < 0;
            }
            else if (!isFenced && UsedNamespace(line) is { } name)
            {
                usings.Add(name);
            }
            else
            {
                markdown.Append(line);
            }

            markdown.Append('\n');
        }

        return new MdxPreamble(usings, imported, markdown.ToString());
    }

    private static string? UsedNamespace(string line)
    {
        if (!line.StartsWith(Using, StringComparison.Ordinal))
        {
            return null;
        }

        var name = line[Using.Length..].Trim().TrimEnd(';');
        return name.Split('.').All(Identifiers.IsIdentifier) ? name : null;
    }

    /// <summary>The fence that is open after a line. Only one as long, of the same mark, closes it.</summary>
    private static string FenceAfter(string line, string open)
    {
        var text = line.Trim();
        var rest = text is ['`' or '~', ..] ? text.TrimStart(text[0]) : text;
        var marks = text[..^rest.Length];
        if (marks.Length < 3)
        {
            return open;
        }

        if (open.Length == 0)
        {
            var isInlineCode = marks[0] == '`' && rest.Contains('`');
            return isInlineCode ? "" : marks;
        }

        var closes = rest.Length == 0 && marks.StartsWith(open, StringComparison.Ordinal);
        return closes ? "" : open;
    }
}
