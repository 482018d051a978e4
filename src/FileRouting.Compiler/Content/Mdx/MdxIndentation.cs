namespace FileRouting.Compiler.Content;

/// <summary>Moves the lines inside an element to the indentation of its tag. MDX has no indented code, and Markdown would take them for that.</summary>
internal sealed class MdxIndentation
{
    private const int TabSize = 4;

    // The page itself is the first.
    private readonly List<Element> open = [new("", 0)];

    private Element Innermost => open[open.Count - 1];

    /// <summary>Whether a line that starts a block is indented code, which it can be outside every element and list.</summary>
    public bool IsIndentedCode(string line) => open.Count == 1 && !Innermost.IsInList && IndentOf(line) >= TabSize;

    /// <summary>A line of a code block moves by as much as its fence did.</summary>
    public string MoveCode(string line) => open.Count == 1 ? line : Innermost.Move(line);

    /// <summary>Takes each line that is neither blank nor code, in order.</summary>
    public string Move(string line)
    {
        var text = line.TrimStart();
        var tags = text.Contains('<') ? HtmlTags.Find(text).ToList() : [];
        var startsWithTag = tags is [{ Start: 0 }, ..];
        string moved;
        if (startsWithTag && tags[0].IsEnd && IndexOf(tags[0]) is > 0 and var closed)
        {
            moved = new string(' ', open[closed].TagIndent) + text;
        }
        else
        {
            Innermost.Follow(text, IndentOf(line));
            moved = MoveCode(line);
        }

        foreach (var tag in tags)
        {
            if (tag.IsEnd && IndexOf(tag) is > 0 and var index)
            {
                open.RemoveRange(index, open.Count - index);
            }
            else if (startsWithTag && tag is { IsEnd: false, ClosesItself: false, IsVoid: false } && !tag.Name.Contains(':'))
            {
                open.Add(new Element(tag.Name, IndentOf(moved)));
            }
        }

        return moved;
    }

    private static int IndentOf(string line) => line.TakeWhile(c => c is ' ' or '\t').Aggregate(0, NextColumn);

    private static int NextColumn(int column, char space) => space == '\t' ? column + TabSize - (column % TabSize) : column + 1;

    /// <summary>It looks only a little way up, so that many stray end tags do not take quadratic time.</summary>
    private int IndexOf(HtmlTag endTag) =>
        open.FindLastIndex(open.Count - 1, Math.Min(open.Count, Limits.MarkupLevels.Max), element => element.Name == endTag.Name);

    private sealed class Element(string name, int tagIndent)
    {
        private int contentIndent;

        public string Name => name;

        public int TagIndent => tagIndent;

        /// <summary>In a list or in a container of MkDocs, the lines keep their indentation from its first line.</summary>
        public bool IsInList { get; private set; }

        public void Follow(string text, int indent)
        {
            if (!IsInList || indent <= contentIndent)
            {
                contentIndent = indent;
                IsInList = ListMarkers.LengthAt(text) > 0 || text is ['!', '!', '!', ..] or ['?', '?', '?', ..] or ['=', '=', '=', ' ', ..];
            }
        }

        public string Move(string line)
        {
            var (at, column) = (0, 0);
            for (; at < line.Length && column < contentIndent && line[at] is ' ' or '\t'; at++)
            {
                column = NextColumn(column, line[at]);
            }

            return at == line.Length ? "" : new string(' ', tagIndent) + line[at..];
        }
    }
}
