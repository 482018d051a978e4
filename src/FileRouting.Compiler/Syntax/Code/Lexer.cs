namespace FileRouting.Compiler.Syntax;

/// <summary>A word, one punctuation mark, <c>=&gt;</c>, or a whole string with its quotes.</summary>
internal sealed record Token(string Text, int Offset)
{
    public bool IsWord => Identifiers.IsPart(Text[0]) || (Text[0] == '@' && Text.Length > 1 && Identifiers.IsPart(Text[1]));

    public bool IsString => Text[Text.Length - 1] == '"' && Text.IndexOf('"') < Text.Length - 1;

    /// <summary>A word without the <c>@</c> that lets it be a keyword.</summary>
    public string Name => Text.TrimStart('@');

    public string StringValue => Text[0] == '@' ? Text[2..^1].Replace("\"\"", "\"") : Text.Trim('"').Replace(@"\\", @"\");
}

/// <summary>
/// Splits C# into tokens, past comments, strings and inactive <c>#if</c> branches. A <c>@code</c> block may hold markup,
/// so a stray apostrophe or quote does no harm beyond its line. Roslyn would cost more to load than a whole run takes.
/// </summary>
internal sealed class Lexer(string text, IReadOnlyList<string> defines)
{
    private const int MaxInterpolationDepth = 32;

    private const int MaxSharedLength = 16;

    // The text of recent short tokens, by a hash. Most are marks and keywords, which every file has. Threads may overwrite each other's.
    private static readonly string?[] Shared = new string?[1024];

    private Conditions? conditions;
    private int at;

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
        for (at = start; at < text.Length; )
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

                if (c == open)
                {
                    depth++;
                }
                else if (c == close && --depth == 0)
                {
                    return at;
                }

                // Inside a @code block, a second brace opens a body, and nobody reads those.
                var isInBody = open == '{' && depth > (c == '{' ? 2 : 1);
                if (!isInBody)
                {
                    tokens?.Add(TokenFrom(begin));
                }
            }
        }

        return -1;
    }

    private Token TokenFrom(int begin)
    {
        var length = at - begin;
        if (length > MaxSharedLength)
        {
            return new Token(text[begin..at], begin);
        }

        ref var slot = ref Shared[((((text[begin] * 31) + text[at - 1]) * 31) + length) % Shared.Length];
        var shared = slot;
        if (shared?.Length != length || string.CompareOrdinal(text, begin, shared, 0, length) != 0)
        {
            slot = shared = text[begin..at];
        }

        return new Token(shared, begin);
    }

    /// <summary>Whether the <c>//</c> here follows <c>http:</c> or <c>https:</c>, as it may in markup.</summary>
    private bool IsInUrl() => at > 1 && text[at - 1] == ':' && text[at - 2] is 'p' or 's' && Identifiers.IsPart(Peek(2));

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
        while ((first == '@' || Identifiers.IsPart(first)) && at < text.Length && Identifiers.IsPart(text[at]))
        {
            at++;
        }
    }

    private bool SkipComment()
    {
        var end = text[at] switch
        {
            '/' when Peek(1) == '/' && !IsInUrl() => "\n",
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
            var end = EndOfCharacterLiteral();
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

        var verbatim = text.IndexOf('@', at, prefix) >= 0;
        var interpolated = text.IndexOf('$', at, prefix) >= 0 && depth < MaxInterpolationDepth;
        at += prefix;
        var quotes = 1;
        while (!verbatim && Peek(quotes) == '"')
        {
            quotes++;
        }

        if (quotes >= 3)
        {
            at = text.IndexOf(new string('"', quotes), at + quotes, StringComparison.Ordinal) is >= 0 and var end
                ? end + quotes
                : text.Length;
        }
        else
        {
            SkipQuoted(verbatim, interpolated, depth);
        }

        return true;
    }

    /// <summary>The offset of the closing apostrophe, or -1 when the one here is only text.</summary>
    private int EndOfCharacterLiteral()
    {
        if (Peek(1) != '\\')
        {
            return Peek(2) == '\'' ? at + 2 : -1;
        }

        const int MaxEscapeLength = 10;
        var start = at + 3;
        return start < text.Length ? text.IndexOf('\'', start, Math.Min(MaxEscapeLength, text.Length - start)) : -1;
    }

    private void SkipQuoted(bool verbatim, bool interpolated, int depth)
    {
        // How many braces of an interpolation are open.
        var holes = 0;
        for (at++; at < text.Length; )
        {
            if (holes > 0 && SkipLiteral(depth + 1))
            {
                continue;
            }

            if (holes == 0 && IsEscape(verbatim, interpolated))
            {
                at = Math.Min(at + 2, text.Length);
                continue;
            }

            switch (text[at++])
            {
                case '{' when interpolated:
                    holes++;
                    break;
                case '}' when holes > 0:
                    holes--;
                    break;
                case '"' when holes == 0:
                case '\n' when holes == 0 && !verbatim:
                    return;
            }
        }
    }

    /// <summary>Whether the next two characters of a string stand for one.</summary>
    private bool IsEscape(bool verbatim, bool interpolated) =>
        text[at] switch
        {
            '\\' => !verbatim,
            '"' => verbatim && Peek(1) == '"',
            '{' => interpolated && Peek(1) == '{',
            _ => false,
        };
}
