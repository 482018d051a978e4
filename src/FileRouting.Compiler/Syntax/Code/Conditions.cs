namespace FileRouting.Compiler.Syntax;

/// <summary>Follows <c>#if</c>, so that a handler that exists only in Debug is mapped only in Debug.</summary>
internal sealed class Conditions(IReadOnlyList<string> defines)
{
    private const int MaxExpressionDepth = 32;

    private readonly HashSet<string> symbols = [.. defines];

    // For each open #if: whether one of its branches has been taken.
    private readonly Stack<bool> taken = new();

    /// <summary>Takes the offset of a <c>#</c>. Returns where active code goes on.</summary>
    public int Skip(string text, int at)
    {
        // While above zero, this is how many #if blocks enclose the line inside a branch that is skipped.
        var skipping = 0;
        do
        {
            var end = text.IndexOf('\n', at) is >= 0 and var found ? found : text.Length;
            var line = text[at..end].Trim();
            at = Math.Min(end + 1, text.Length);
            if (line.StartsWith("#", StringComparison.Ordinal))
            {
                var body = line[1..].Split('/')[0].Trim();
                var word = new string([.. body.TakeWhile(char.IsLetter)]);
                skipping = Apply(word, body[word.Length..].Trim(), skipping);
            }
        } while (skipping > 0 && at < text.Length);
        return at;
    }

    private int Apply(string word, string rest, int skipping)
    {
        switch (word)
        {
            case "if" when skipping > 0:
                return skipping + 1;
            case "endif" when skipping > 1:
                return skipping - 1;
            case "if":
                taken.Push(IsTrue(rest));
                return taken.Peek() ? 0 : 1;
            case "elif" or "else" when skipping <= 1 && taken.Count > 0:
                var before = taken.Pop();
                var now = !before && (word == "else" || IsTrue(rest));
                taken.Push(before || now);
                return now ? 0 : 1;
            case "endif" when taken.Count > 0:
                taken.Pop();
                return 0;
            case "define" when skipping == 0:
                symbols.Add(rest);
                return 0;
            case "undef" when skipping == 0:
                symbols.Remove(rest);
                return 0;
            default:
                return skipping;
        }
    }

    private bool IsTrue(string expression)
    {
        var text = new string([.. expression.Where(c => !char.IsWhiteSpace(c))]);
        var at = 0;
        return Or(0);

        bool Take(string mark)
        {
            var there = string.CompareOrdinal(text, at, mark, 0, mark.Length) == 0;
            at += there ? mark.Length : 0;
            return there;
        }

        bool Or(int depth)
        {
            var value = And(depth);
            while (Take("||"))
            {
                value |= And(depth);
            }

            return value;
        }

        bool And(int depth)
        {
            var value = Equality(depth);
            while (Take("&&"))
            {
                value &= Equality(depth);
            }

            return value;
        }

        bool Equality(int depth)
        {
            var value = Unary(depth);
            if (Take("=="))
            {
                return value == Unary(depth);
            }

            return Take("!=") ? value != Unary(depth) : value;
        }

        bool Unary(int depth)
        {
            if (depth < MaxExpressionDepth && Take("!"))
            {
                return !Unary(depth + 1);
            }

            if (depth < MaxExpressionDepth && Take("("))
            {
                var inner = Or(depth + 1);
                Take(")");
                return inner;
            }

            var start = at;
            while (at < text.Length && Identifiers.IsPart(text[at]))
            {
                at++;
            }

            var name = text[start..at];
            return name == "true" || symbols.Contains(name);
        }
    }
}
