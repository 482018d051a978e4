using System.Globalization;

namespace FileRouting.Compiler.Docs;

/// <summary>Cuts the part that a directive names out of a source file, and writes it as a block of code.</summary>
internal static class CodeExcerpt
{
    private static readonly string[] CommentStarts = ["//", "<!--", "@*", "/*", "--", "#", "'"];

    /// <summary>Null when the file has no such region, or none of those lines.</summary>
    public static string? Write(string source, IncludeDirective directive)
    {
        var all = source.TrimEnd('\n').Split('\n');
        var lines =
            directive.Region is { } name ? RegionOf(all, name) ?? RegionOf(all, "snippet" + name) ?? RegionOf(all, "snippet_" + name)
            : directive.Range is { } range ? RangeOf(all, range)
            : [.. all];
        if (lines is null)
        {
            return null;
        }

        var indent = lines
            .Where(line => line.Trim().Length > 0)
            .Select(line => line.Length - line.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        var code = string.Join("\n", lines.Select(line => line[Math.Min(indent, line.Length)..])).Trim('\n');

        // The fence is longer than any run of backticks in the code, so that the code stays text.
        var longest = lines.Select(line => line.Trim()).Select(line => line.Length - line.TrimStart('`').Length).DefaultIfEmpty().Max();
        var fence = new string('`', Math.Max(3, longest + 1));
        var language = directive.Language is { Length: > 0 } given ? given : directive.Path.Split('.').Last();
        return $"{fence}{string.Concat(language.Where(c => c != '`' && !char.IsWhiteSpace(c)))}\n{code}\n{fence}";
    }

    /// <summary>The name that a line such as <c>#region Core</c> or <c>// &lt;Core&gt;</c> has. That of an end starts with a slash, and <c>#endregion</c> has only that.</summary>
    private static string? MarkOf(string line)
    {
        var text = line.Trim();
        if (text.StartsWith("#region", StringComparison.OrdinalIgnoreCase))
        {
            return "#" + text["#region".Length..].Trim(' ', '"');
        }

        if (text.Replace(" ", "").StartsWith("#endregion", StringComparison.OrdinalIgnoreCase))
        {
            return "/";
        }

        // Three slashes start a comment for the documentation, whose <summary> is no region.
        var start = Array.Find(CommentStarts, mark => text.StartsWith(mark, StringComparison.Ordinal));
        var comment = start is null ? "" : text[start.Length..].Replace("-->", "").TrimEnd('*', '@', '/').Trim();
        return comment is ['<', _, .., '>'] && !comment.Contains(' ') ? comment[1..^1] : null;
    }

    /// <summary>The marks of the regions inside it are left out.</summary>
    private static List<string>? RegionOf(string[] lines, string name)
    {
        var start = Array.FindIndex(lines, line => name.Equals(MarkOf(line)?.TrimStart('#'), StringComparison.OrdinalIgnoreCase));
        var (found, depth) = (new List<string>(), 0);
        var end = start >= 0 && MarkOf(lines[start]) is ['#', ..] ? "/" : "/" + name;
        for (var i = start + 1; start >= 0 && i < lines.Length; i++)
        {
            var mark = MarkOf(lines[i]);
            if (end.Equals(mark, StringComparison.OrdinalIgnoreCase) && (depth == 0 || end != "/"))
            {
                return found;
            }

            depth +=
                mark is ['#', ..] ? 1
                : mark == "/" ? -1
                : 0;
            found.AddRange(mark is null ? [lines[i]] : []);
        }

        return null;
    }

    private static List<string>? RangeOf(string[] lines, string range)
    {
        var parts = range
            .Split(',')
            .Select(part => part.Split('-'))
            .Select(ends => (First: NumberOf(ends[0]), Last: NumberOf(ends[ends.Length - 1]) ?? lines.Length))
            .ToList();
        var found = lines.Where((_, i) => parts.Exists(part => part.First <= i + 1 && i + 1 <= part.Last)).ToList();
        return found.Count > 0 ? found : null;

        static int? NumberOf(string text) =>
            int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
    }
}
