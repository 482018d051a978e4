using System.Text;

namespace FileRouting.Patterns;

/// <summary>The names that every style shares, read and written. A naming rule for all styles goes here.</summary>
/// <param name="kebab">Whether <c>ContactUs</c> is read as <c>contact-us</c>.</param>
/// <param name="matchers">The project's named matchers.</param>
internal sealed class NameGrammar(bool kebab, IReadOnlyDictionary<string, ParameterConstraint> matchers)
{
    private const string CatchAllMark = "...";

    private static readonly char[] Brackets = ['[', ']'];

    /// <summary>Composes accents, which macOS may have decomposed.</summary>
    public static string Normalize(string name)
    {
        foreach (var c in name)
        {
            if (c > 0x7F)
            {
                // The round trip replaces half of a surrogate pair, which Normalize refuses.
                return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(name)).Replace('\uFFFE', '\uFFFD').Normalize(NormalizationForm.FormC);
            }
        }

        return name;
    }

    /// <summary>Whether every file system takes the characters of a segment in a name.</summary>
    public static bool FitsInFileName(Segment segment) =>
        !Write(segment, text => text).Any(c => char.IsControl(c) || "\\/:*?\"<>|".Contains(c));

    /// <summary>The name for a segment, with a capital if it is fixed text. A hyphen stays, so the name is right in either URL case.</summary>
    public static string WriteCapitalized(Segment segment)
    {
        var name = Write(segment, text => text.ToLowerInvariant());
        return segment.Kind == SegmentKind.Literal ? char.ToUpperInvariant(name[0]) + name[1..] : name;
    }

    /// <summary>The name for a segment, whose fixed text goes through <paramref name="spell"/>.</summary>
    public static string Write(Segment segment, Func<string, string> spell)
    {
        var name = string.Concat(segment.Parts.Select(part => part.IsParameter ? WriteParameter(part, segment.Kind) : spell(part.Text)));
        if (!segment.IsOptional)
        {
            return name;
        }

        return segment.Kind == SegmentKind.Literal ? "-" + name : $"[{name}]";
    }

    public NameGrammar WithoutKebabCase() => new(kebab: false, matchers);

    public NameStep Read(string name)
    {
        name = Normalize(name).Trim();
        if (name is ['(', _, .., ')'])
        {
            return NameStep.Group(name[1..^1]);
        }

        var hasBrackets = name.IndexOfAny(Brackets) >= 0;
        if (name is ['-', _, ..])
        {
            return hasBrackets
                ? Malformed(name, "only fixed text can follow '-'. Write an optional value as [[name]].")
                : ReadLiteral(name[1..], optional: true);
        }

        return hasBrackets ? ReadWithParameters(name) : ReadLiteral(name, optional: false);
    }

    private static string WriteParameter(SegmentPart part, SegmentKind kind)
    {
        var mark = kind == SegmentKind.CatchAll ? CatchAllMark : "";
        return part.Constraint is null ? $"[{mark}{part.Text}]" : $"[{mark}{part.Text}={part.Constraint.Name}]";
    }

    private static NameStep Faulty(string name, NameFault fault) => NameStep.Group(name) with { Fault = fault };

    private static NameStep Malformed(string name, string cause) => Faulty(name, new MalformedName(name, cause));

    private static NameStep StepFor(Segment segment) => new(segment.ToString(), segment);

    private static bool IsParameterName(string name)
    {
        foreach (var c in name)
        {
            if (!char.IsLetterOrDigit(c) && c is not ('-' or '_' or ' '))
            {
                return false;
            }
        }

        return ParameterNames.Pascal(name) is [var first, ..] && char.IsLetter(first);
    }

    /// <summary>Takes the next opening and the next closing bracket, each -1 when there is none.</summary>
    private static bool BracketsPairUp(string text, int open, int close)
    {
        if (open < 0)
        {
            return close < 0;
        }

        return close > open && text.IndexOf('[', open + 1, close - open - 1) < 0;
    }

    /// <summary>Why the name and the type between two brackets are wrong, or null.</summary>
    private static string? WhyParameterIsMalformed(string name, string? type, bool isCatchAll)
    {
        if (!IsParameterName(name))
        {
            return "a value needs a name that starts with a letter, and has only letters, digits, - and _, as in [id].";
        }

        if (type is not null && isCatchAll)
        {
            return $"a catch-all takes no type. Write [...{name}].";
        }

        return type is "" ? "no type follows '='. Write one, as in [id=int]." : null;
    }

    /// <summary><c>APIKeys</c> is <c>api-keys</c>, and <c>FAQs</c> is <c>faqs</c>.</summary>
    private static string ToKebabCase(string text)
    {
        var spelt = new StringBuilder(text.Length + 4);
        for (var i = 0; i < text.Length; i++)
        {
            if (StartsLaterWord(text, i))
            {
                spelt.Append('-');
            }

            spelt.Append(char.ToLowerInvariant(text[i]));
        }

        return spelt.ToString();
    }

    private static bool StartsLaterWord(string text, int i)
    {
        if (i == 0 || !char.IsUpper(text[i]))
        {
            return false;
        }

        if (char.IsLower(text[i - 1]) || char.IsDigit(text[i - 1]))
        {
            return true;
        }

        // After an acronym, a capital starts a word when lower case follows it, unless that is only the s of a plural.
        var lowerCaseFollows = IsLowerAt(text, i + 1);
        var isPlural = lowerCaseFollows && text[i + 1] == 's' && !IsLowerAt(text, i + 2);
        return char.IsUpper(text[i - 1]) && lowerCaseFollows && !isPlural;
    }

    private static bool IsLowerAt(string text, int i) => i < text.Length && char.IsLower(text[i]);

    /// <summary>Spells fixed text as a URL. Only a name that starts with a capital is split into words.</summary>
    private string Spell(string text, string name) => (kebab && char.IsUpper(name[0]) ? ToKebabCase(text) : text).Replace(' ', '-');

    private NameStep ReadLiteral(string name, bool optional) =>
        name is "" or "." or ".."
            ? Malformed(name, "a URL cannot have such a segment. Give it a name.")
            : StepFor(Segment.Literal(Spell(name, name), optional));

    private NameStep ReadWithParameters(string name)
    {
        var optional = name.StartsWith("[[", StringComparison.Ordinal) && name.EndsWith("]]", StringComparison.Ordinal);
        var text = optional ? name[1..^1] : name;
        var parts = new List<SegmentPart>();
        var hasCatchAll = false;
        for (var at = 0; at < text.Length; )
        {
            int open = text.IndexOf('[', at),
                close = text.IndexOf(']', at);
            if (!BracketsPairUp(text, open, close))
            {
                return Malformed(name, "its brackets do not pair up. Write a value as [name], and an optional one, alone, as [[name]].");
            }

            if (open != at)
            {
                var end = open < 0 ? text.Length : open;
                parts.Add(new SegmentPart(Spell(text[at..end], name)));
                at = end;
                continue;
            }

            if (parts is [.., { IsParameter: true }])
            {
                return Malformed(name, "nothing separates two values. Put text between them, as in [a]-[b].");
            }

            var inside = text[(open + 1)..close];
            var isCatchAll = inside.StartsWith(CatchAllMark, StringComparison.Ordinal);
            var pieces = (isCatchAll ? inside[CatchAllMark.Length..] : inside).Split(['='], 2);
            var type = pieces.Length == 2 ? pieces[1] : null;
            if (WhyParameterIsMalformed(pieces[0], type, isCatchAll) is { } cause)
            {
                return Malformed(name, cause);
            }

            var constraint = type is null ? null : FindConstraint(type);
            if (type is not null && constraint is null)
            {
                return Faulty(name, new UnknownMatcher(type, [.. ParameterConstraint.Types, .. matchers.Keys]));
            }

            hasCatchAll |= isCatchAll;
            parts.Add(new SegmentPart(pieces[0], isParameter: true, constraint));
            at = close + 1;
        }

        if (parts.Count > 1 && (optional || hasCatchAll))
        {
            return Malformed(
                name,
                "an optional value or a catch-all must be the whole name. Move the rest into a folder or a file of its own."
            );
        }

        return StepFor(new Segment(parts.ToArray(), optional, hasCatchAll));
    }

    private ParameterConstraint? FindConstraint(string type)
    {
        if (Array.IndexOf(ParameterConstraint.Types, type.ToLowerInvariant()) >= 0)
        {
            return ParameterConstraint.Parse(type);
        }

        return matchers.TryGetValue(type, out var matcher) ? matcher : null;
    }
}
