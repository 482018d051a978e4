using System.Text;
using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;

namespace FileRouting.Tasks.Scanning.Names;

/// <summary>What one file or folder name adds to a path. A group adds a key and no segment.</summary>
internal sealed class Step(string key, Segment? segment)
{
    public readonly string Key = key;
    public readonly Segment? Segment = segment;

    /// <summary>Nothing at or below it is a route.</summary>
    public bool IsHidden;

    /// <summary>Reports why the name is not valid, for a file and a line. Null for a valid name.</summary>
    public Action<Problems, string, int>? Fault;

    public static Step Group(string name, bool hidden = false) => new(FolderKey.Group(name), null) { IsHidden = hidden };
}

/// <summary>The table of names that every style shares. A new naming rule goes here.</summary>
internal sealed class NameGrammar(bool kebab, Dictionary<string, ParameterConstraint> matchers)
{
    public Step Read(string name)
    {
        name = Normalize(name).Trim();
        if (name.Length > 2 && name[0] == '(' && name[name.Length - 1] == ')')
        {
            return Step.Group(name[1..^1]);
        }

        if (name.Length > 1 && name[0] == '-')
        {
            return name.IndexOfAny(['[', ']']) < 0 ? Literal(name[1..], optional: true) : Malformed(name, "only fixed text can follow '-'. Write an optional value as [[name]].");
        }

        return name.IndexOf('[') < 0 && name.IndexOf(']') < 0 ? Literal(name, optional: false) : WithValues(name);
    }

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

    private static Step Malformed(string name, string cause) =>
        new(FolderKey.Group(name), null) { Fault = (problems, file, line) => problems.MalformedName(file, line, name, cause) };

    private static Step Of(Segment segment) => new(segment.ToString(), segment);

    private static bool IsValueName(string name)
    {
        foreach (var c in name)
        {
            if (!char.IsLetterOrDigit(c) && c is not ('-' or '_' or ' '))
            {
                return false;
            }
        }

        return ParameterNames.Pascal(name) is { Length: > 0 } pascal && char.IsLetter(pascal[0]);
    }

    /// <summary><c>APIKeys</c> is <c>api-keys</c>, and <c>FAQs</c> is <c>faqs</c>.</summary>
    private static string Kebab(string text)
    {
        var spelt = new StringBuilder(text.Length + 4);
        for (var i = 0; i < text.Length; i++)
        {
            if (i > 0 && char.IsUpper(text[i]))
            {
                var startsWord = i + 1 < text.Length && char.IsLower(text[i + 1]) && !(text[i + 1] == 's' && (i + 2 == text.Length || !char.IsLower(text[i + 2])));
                if (char.IsLower(text[i - 1]) || char.IsDigit(text[i - 1]) || (char.IsUpper(text[i - 1]) && startsWord))
                {
                    spelt.Append('-');
                }
            }

            spelt.Append(char.ToLowerInvariant(text[i]));
        }

        return spelt.ToString();
    }

    private string Spell(string text, string name) => (kebab && char.IsUpper(name[0]) ? Kebab(text) : text).Replace(' ', '-');

    private Step Literal(string name, bool optional) =>
        name is "" or "." or ".." ? Malformed(name, "a URL cannot have such a segment. Give it a name.") : Of(Segment.Literal(Spell(name, name), optional));

    private Step WithValues(string name)
    {
        var optional = name.StartsWith("[[", StringComparison.Ordinal) && name.EndsWith("]]", StringComparison.Ordinal);
        var text = optional ? name[1..^1] : name;
        var parts = new List<SegmentPart>();
        var catchAll = false;
        for (var at = 0; at < text.Length;)
        {
            int open = text.IndexOf('[', at), close = text.IndexOf(']', at);
            if (open < 0 != close < 0 || close < open || (open >= 0 && text.IndexOf('[', open + 1, close - open - 1) >= 0))
            {
                return Malformed(name, "its brackets do not pair up. Write a value as [name], and an optional one, alone, as [[name]].");
            }

            if (open != at)
            {
                parts.Add(new SegmentPart(Spell(open < 0 ? text[at..] : text[at..open], name)));
                at = open < 0 ? text.Length : open;
                continue;
            }

            if (parts.Count > 0 && parts[parts.Count - 1].IsParameter)
            {
                return Malformed(name, "nothing separates two values. Put text between them, as in [a]-[b].");
            }

            var rest = text[(open + 1)..close].StartsWith("...", StringComparison.Ordinal);
            var pieces = text[(open + (rest ? 4 : 1))..close].Split(['='], 2);
            if (!IsValueName(pieces[0]))
            {
                return Malformed(name, "a value needs a name that starts with a letter, and has only letters, digits, - and _, as in [id].");
            }

            if (pieces.Length == 2 && (rest || pieces[1].Length == 0))
            {
                return Malformed(name, rest ? $"a catch-all takes no type. Write [...{pieces[0]}]." : "no type follows '='. Write one, as in [id=int].");
            }

            var rule = pieces.Length == 2 ? Rule(pieces[1]) : null;
            if (pieces.Length == 2 && rule is null)
            {
                return Unknown(name, pieces[1]);
            }

            catchAll |= rest;
            parts.Add(new SegmentPart(pieces[0], isParameter: true, rule));
            at = close + 1;
        }

        return parts.Count > 1 && (optional || catchAll)
            ? Malformed(name, "an optional value or a catch-all must be the whole name. Move the rest into a folder or a file of its own.")
            : Of(new Segment(parts.ToArray(), optional, catchAll));
    }

    private ParameterConstraint? Rule(string type) =>
        Array.IndexOf(ParameterConstraint.Types, type.ToLowerInvariant()) >= 0 ? ParameterConstraint.Parse(type) : matchers.TryGetValue(type, out var matcher) ? matcher : null;

    private Step Unknown(string name, string type) =>
        new(FolderKey.Group(name), null) { Fault = (problems, file, line) => problems.UnknownMatcher(file, line, type, ParameterConstraint.Types.Concat(matchers.Keys)) };
}
