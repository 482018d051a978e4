using System.Text;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Content;

/// <summary>The lines of an <c>.mdx</c> page that are not Markdown: Razor's <c>@using</c>, and the imports of a page written for JavaScript.</summary>
internal sealed class MdxPreamble
{
    public readonly List<string> Usings = [];

    /// <summary>JavaScript components, which stay plain tags.</summary>
    public readonly HashSet<string> Imported = [];

    public string Markdown = "";

    public static MdxPreamble Read(string text)
    {
        var found = new MdxPreamble();
        var markdown = new StringBuilder();
        var (fence, inImport) = ("", false);
        foreach (var line in text.Split('\n'))
        {
            fence = FenceAfter(line, fence);
            var fenced = fence.Length > 0;
            inImport = line.Length > 0 && (inImport || (!fenced && line.StartsWith("import ", StringComparison.Ordinal) && line.IndexOfAny(['"', '\'', '{']) > 0));
            if (inImport)
            {
                found.Imported.UnionWith(new Lexer(line.Split('"', '\'')[0], []).ReadAll().Select(token => token.Text));
                inImport = line.IndexOfAny(['"', '\'']) < 0;
            }
            else if (!fenced && line.StartsWith("@using ", StringComparison.Ordinal) && line[7..].Trim().TrimEnd(';') is var name && name.Split('.').All(ClassNameRules.IsIdentifier))
            {
                found.Usings.Add(name);
            }
            else
            {
                markdown.Append(line);
            }

            markdown.Append('\n');
        }

        found.Markdown = markdown.ToString();
        return found;
    }

    /// <summary>The fence that is open after a line. Only one as long, of the same mark, closes it.</summary>
    private static string FenceAfter(string line, string open)
    {
        var text = line.Trim();
        var rest = text is ['`' or '~', ..] ? text.TrimStart(text[0]) : text;
        var marks = text[..^rest.Length];
        return marks.Length < 3 ? open
            : open.Length == 0 ? (marks[0] == '`' && rest.Contains('`') ? "" : marks)
            : rest.Length == 0 && marks.StartsWith(open, StringComparison.Ordinal) ? "" : open;
    }
}
