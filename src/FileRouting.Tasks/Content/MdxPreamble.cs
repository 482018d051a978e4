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
        bool fenced = false, inImport = false;
        foreach (var line in text.Split('\n'))
        {
            fenced ^= line.TrimStart().StartsWith("```", StringComparison.Ordinal) || line.TrimStart().StartsWith("~~~", StringComparison.Ordinal);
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
}
