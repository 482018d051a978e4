namespace FileRouting.Patterns;

/// <summary>Dots make the URL, as in TanStack Router and Remix.</summary>
internal sealed class FlatStyle(NameGrammar grammar) : NameStyle(grammar)
{
    private const string EscapedDot = "[.]";
    private const string Splat = "[[...splat]]";

    public override bool NestsPagesByName => true;

    public override NameReading ReadFile(string stem, FileFormat format)
    {
        var pieces = Split(stem);
        var last = pieces[pieces.Count - 1];
        var above = pieces.Take(pieces.Count - 1).Select(ReadPiece).ToArray();
        if (last == "404")
        {
            return new NameReading(SpecialFiles.KindOf(last, format), above);
        }

        if (last is ['_', ..] && SpecialFiles.KindOf(last[1..], format) is { } special)
        {
            return new NameReading(special, above);
        }

        if (format == FileFormat.CSharp)
        {
            return ReadCSharp(pieces, above);
        }

        if (IsIndex(last) || Is(last, "route"))
        {
            return new NameReading(FileKind.Page, above) { MayBeLayout = !IsIndex(last) };
        }

        FileKind? layout = format is FileFormat.Razor or FileFormat.Html ? FileKind.Layout : null;
        if (Is(last, "__root"))
        {
            return new NameReading(layout, above);
        }

        if (IsModal(last, format))
        {
            return new NameReading(FileKind.Modal, [.. above, ReadPiece(last[1..])]);
        }

        if (last is ['_', ..])
        {
            return new NameReading(Is(last, "_imports") ? null : layout, [.. above, ReadPiece(last)]) { IsPathless = true };
        }

        return new NameReading(FileKind.Page, [.. above, ReadPiece(last)]) { MayBeLayout = true };
    }

    // A directory's name is split too, so that posts.$id/_Guard.cs covers posts.$id.razor.
    protected override NameStep[] ReadDirectoryName(string name) => [.. Split(name).Select(ReadPiece)];

    protected override IEnumerable<string> Spellings(UrlPattern url, FileKind kind)
    {
        if (url.Segments.Length == 0)
        {
            yield return "index" + Extension(kind);
            yield break;
        }

        // A name that starts with a capital is split into words when it is read, so lower case is tried too.
        var asWritten = string.Join(".", url.Segments.Select(segment => WritePiece(segment, lowerCase: false)));
        var lowerCase = string.Join(".", url.Segments.Select(segment => WritePiece(segment, lowerCase: true)));
        yield return asWritten + Extension(kind);
        yield return lowerCase + Extension(kind);
        yield return lowerCase + "/index" + Extension(kind);
    }

    private static bool IsIndex(string piece) => Is(piece, "index") || Is(piece, "_index");

    private static NameReading ReadCSharp(List<string> pieces, NameStep[] above)
    {
        if (!Is(pieces[pieces.Count - 1], "route"))
        {
            return new NameReading(null, above);
        }

        var isIndex = pieces.Count > 1 && IsIndex(pieces[pieces.Count - 2]);
        return new NameReading(FileKind.Endpoint, isIndex ? [.. above.Take(above.Length - 1)] : above);
    }

    /// <summary>Splits at the dots that are outside brackets. A leading dot, as in <c>.well-known</c>, stays.</summary>
    private static List<string> Split(string name)
    {
        var pieces = new List<string>();
        int depth = 0,
            start = 0;
        for (var i = 0; i < name.Length; i++)
        {
            switch (name[i])
            {
                case '[':
                    depth++;
                    break;
                case ']':
                    depth--;
                    break;
                case '.' when depth <= 0 && i > 0:
                    pieces.Add(name[start..i].Replace(EscapedDot, "."));
                    start = i + 1;
                    break;
            }
        }

        pieces.Add(name[start..].Replace(EscapedDot, "."));
        return pieces;
    }

    /// <summary>Spells <c>$id</c>, <c>($id)</c> and <c>$</c> with brackets, as the shared grammar has them.</summary>
    private static string ToBrackets(string piece)
    {
        switch (piece)
        {
            case "$":
                return Splat;
            case ['(', '$', .., ')']:
                return $"[[{piece[2..^1]}]]";
            case ['$', ..]:
                // An escaped dot ends the route parameter, as in $id[.]json.
                var dot = piece.IndexOf('.');
                return dot < 0 ? $"[{piece[1..]}]" : $"[{piece[1..dot]}]{piece[dot..]}";
            default:
                return piece;
        }
    }

    private static string WritePiece(Segment segment, bool lowerCase)
    {
        if (segment.Kind == SegmentKind.Parameter)
        {
            return segment.IsOptional ? $"(${segment.Parts[0].Text})" : "$" + segment.Parts[0].Text;
        }

        var name = NameGrammar.Write(segment, text => (lowerCase ? text.ToLowerInvariant() : text).Replace(".", EscapedDot));
        return name == Splat ? "$" : name;
    }

    private NameStep ReadPiece(string piece)
    {
        if (piece is ['-' or '_', ..])
        {
            return NameStep.Group(piece, hidden: piece[0] == '-');
        }

        if (piece is [.., '_'])
        {
            var twin = Grammar.Read(ToBrackets(piece[..^1]));
            return twin with { Key = twin.Key + FolderKey.Detached };
        }

        return Grammar.Read(ToBrackets(piece));
    }
}
