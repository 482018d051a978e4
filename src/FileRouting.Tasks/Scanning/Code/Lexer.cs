namespace FileRouting.Tasks.Scanning.Code;

/// <summary>A word, one punctuation mark, <c>=&gt;</c>, or a whole string with its quotes.</summary>
internal sealed class Token(string text, int offset)
{
    public readonly string Text = text;
    public readonly int Offset = offset;

    public bool IsWord => Lexer.IsWordPart(Text[0]) || (Text[0] == '@' && Text.Length > 1 && Lexer.IsWordPart(Text[1]));

    public bool IsString => Text[Text.Length - 1] == '"' && Text.IndexOf('"') < Text.Length - 1;

    /// <summary>A word without the <c>@</c> that lets it be a keyword.</summary>
    public string Name => Text.TrimStart('@');

    public string StringValue => Text[0] == '@' ? Text[2..^1].Replace("\"\"", "\"") : Text.Trim('"').Replace(@"\\", @"\");
}

/// <summary>
/// Splits C# into tokens, past comments, strings and inactive <c>#if</c> branches. A <c>@code</c> block may hold markup,
/// so a stray apostrophe or quote does no harm beyond its line. Roslyn would cost more to load than a whole run takes.
/// </summary>
internal sealed class Lexer(string text, string[] defines)
{
    private const int DeepestInterpolation = 32;

    private static readonly string?[] Marks = new string?[128];

    private Conditions? conditions;
    private int at;

    public static bool IsWordPart(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' || (c > 0x7F && ClassNameRules.IsIdentifierPart(c));

    public List<Token> ReadAll()
    {
        var tokens = new List<Token>();
        Read(0, '\0', '\0', tokens);
        return tokens;
    }

    /// <summary>Reads from just inside an opening bracket. Returns the offset after its partner, or -1 when it has none.</summary>
    public int Read(int start, char open, char close, List<Token>? tokens)
    {
        var depth = 1;
        for (at = start; at < text.Length;)
        {
            var begin = at;
            var c = text[at];
            if (c <= ' ' || (c > 0x7F && char.IsWhiteSpace(c)))
            {
                at++;
            }
            else if (c == '#' && StartsLine())
            {
                at = (conditions ??= new Conditions(defines)).Skip(text, at);
            }
            else if (!SkipComment())
            {
                if (!SkipLiteral(0))
                {
                    SkipToken(c);
                }

                depth += c == open ? 1 : c == close ? -1 : 0;
                if (depth == 0)
                {
                    return at;
                }

                // Inside a @code block, a second brace opens a body, and nobody reads those.
                if (tokens is not null && (open != '{' || depth <= (c == '{' ? 2 : 1)))
                {
                    tokens.Add(new Token(at == begin + 1 && c < Marks.Length ? Marks[c] ??= c.ToString() : text[begin..at], begin));
                }
            }
        }

        return -1;
    }

    private char Peek(int ahead) => at + ahead < text.Length ? text[at + ahead] : '\0';

    private bool StartsLine()
    {
        var before = at - 1;
        while (before >= 0 && text[before] is ' ' or '\t')
        {
            before--;
        }

        return before < 0 || text[before] == '\n';
    }

    private void SkipToken(char first)
    {
        at += first == '=' && Peek(1) == '>' ? 2 : 1;
        while ((first == '@' || IsWordPart(first)) && at < text.Length && IsWordPart(text[at]))
        {
            at++;
        }
    }

    private bool SkipComment()
    {
        var end = text[at] switch
        {
            // Not the middle of a URL in markup.
            '/' when Peek(1) == '/' && !(at > 1 && text[at - 1] == ':' && text[at - 2] is 'p' or 's' && IsWordPart(Peek(2))) => "\n",
            '/' when Peek(1) == '*' => "*/",
            '@' when Peek(1) == '*' => "*@",
            _ => null,
        };
        if (end is not null)
        {
            at = text.IndexOf(end, at + 2, StringComparison.Ordinal) is >= 0 and var found ? found + end.Length : text.Length;
        }

        return end is not null;
    }

    private bool SkipLiteral(int depth)
    {
        if (text[at] == '\'')
        {
            var end = Peek(1) != '\\' ? (Peek(2) == '\'' ? at + 2 : -1) : at + 3 < text.Length ? text.IndexOf('\'', at + 3, Math.Min(10, text.Length - at - 3)) : -1;
            at = end < 0 ? at : end + 1;
            return end >= 0;
        }

        var prefix = 0;
        while (prefix < 8 && Peek(prefix) is '$' or '@')
        {
            prefix++;
        }

        if (Peek(prefix) != '"')
        {
            return false;
        }

        bool verbatim = text.IndexOf('@', at, prefix) >= 0, interpolated = text.IndexOf('$', at, prefix) >= 0 && depth < DeepestInterpolation;
        at += prefix;
        var quotes = 1;
        while (!verbatim && Peek(quotes) == '"')
        {
            quotes++;
        }

        if (quotes >= 3)
        {
            at = text.IndexOf(new string('"', quotes), at + quotes, StringComparison.Ordinal) is >= 0 and var end ? end + quotes : text.Length;
        }
        else
        {
            SkipQuoted(verbatim, interpolated, depth);
        }

        return true;
    }

    private void SkipQuoted(bool verbatim, bool interpolated, int depth)
    {
        var holes = 0;
        for (at++; at < text.Length;)
        {
            var c = text[at];
            if (holes > 0 && SkipLiteral(depth + 1))
            {
                continue;
            }

            var doubled = holes == 0 && ((c == '\\' && !verbatim) || (c == Peek(1) && ((c == '"' && verbatim) || (c == '{' && interpolated))));
            at = Math.Min(at + (doubled ? 2 : 1), text.Length);
            holes += doubled || !interpolated ? 0 : c == '{' ? 1 : c == '}' && holes > 0 ? -1 : 0;
            if (!doubled && holes == 0 && (c == '"' || (c == '\n' && !verbatim)))
            {
                return;
            }
        }
    }
}
